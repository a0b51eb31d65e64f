import { visible } from './visible.js';

export function xmlText(text: string): string {
  return visible(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** Text in one of Graphviz's HTML labels, where `\N` would be the name of the node, and no text at all is an error. */
export function dotText(text: string): string {
  return xmlText(text).replaceAll('\\', '\\\\').replaceAll('&#38;', '&amp;') || ' ';
}
