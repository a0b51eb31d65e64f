/** What a variable of a numbered template holds. */
export type Value = string | number | bigint | boolean | readonly Value[];
