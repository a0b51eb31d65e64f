/** Opens a file of type tests: `same<Actual, Expected>(true)` compiles only if the two are one type. */
export const SAME = `type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
export declare function same<A, B>(proof: Same<A, B>): void;\n`;
