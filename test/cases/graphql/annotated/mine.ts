export type Link = `https://${string}`;
export type Address = { street: string };
export const LIMIT = 5;
export const marks: string[] = [];

export function mark(text: string): ClassDecorator & PropertyDecorator {
  return (target: object, key?: string | symbol): void => {
    const { name } = key ? target.constructor : (target as Function);
    marks.push(`${text} ${name}`);
  };
}

export const shout = async (_: unknown, next: () => Promise<string>) => (await next()).toUpperCase();
export default { mark };
