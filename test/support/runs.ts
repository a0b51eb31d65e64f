/** Where CI takes a sample, `TEST_FULL=1` takes everything. */
export const IS_FULL = Boolean(process.env.TEST_FULL);

export const IS_QUICK = Boolean(process.env.TEST_QUICK);

/** How often a property is tried. `test:quick` makes the first tenth of the same runs. */
export const runs = (count) => (IS_QUICK ? count / 10 : count);
