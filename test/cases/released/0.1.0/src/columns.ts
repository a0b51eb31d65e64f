export type Address = { street: string };
