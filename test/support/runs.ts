/** How often a property is tried. `test:quick` makes the first fifth of the same runs. */
export const runs = (count) => (process.env.TEST_QUICK ? count / 5 : count);
