import { withoutLinks } from './quoting/comments.js';
import { dbmlName, dbmlNote, dbmlString, dbmlType } from './quoting/dbml.js';
import { markdownCode, markdownText } from './quoting/markdown.js';
import { mermaidText, mermaidType, mermaidWord } from './quoting/mermaid.js';
import { dotText, xmlText } from './quoting/xml.js';

/** Each takes text of the schema, and gives what is safe to print in one format. */
export const FILTERS = {
  markdownText,
  markdownCode,
  mermaidText,
  mermaidWord,
  mermaidType,
  dbmlName,
  dbmlType,
  dbmlString,
  dbmlNote,
  dotText,
  xmlText,
  withoutLinks,
};
