/** The parsers that `npm run build` compiles from grammar/*.peggy. */
declare module '#grammar/*' {
  export function parse(text: string, options: object): unknown;
}
