import { camelCase, constantCase, kebabCase, pascalCase, snakeCase } from 'change-case';

/** The case filters that numbered options and Eta templates share. */
export const CASE_FILTERS = {
  camelCase: (text: string): string => camelCase(text),
  pascalCase: (text: string): string => pascalCase(text),
  snakeCase: (text: string): string => snakeCase(text),
  kebabCase: (text: string): string => kebabCase(text),
  constantCase: (text: string): string => constantCase(text),
};
