// Raw SQL inside a transaction: what would end it, and what only has the same words.
const REFUSED = [
  '-- seed\nBEGIN;\nselect 1;\nCOMMIT;',
  '-- seed\r\ncommit',
  '/* dry run */ rollback',
  'rollback /* to */',
  'rollback -- to',
  '; commit',
  "/* it's */ commit",
];
const SEVERAL = [
  'select 1; commit',
  "select ';'; rollback; select 'to'",
  'COMMIT AND CHAIN',
  'rollback and chain',
  'start/**/transaction',
];
const ALLOWED = [
  "select '; commit', 'it''s; rollback'",
  'select 1 as "; commit"',
  'select 1 -- ; commit',
  'select 1 /* ; commit */',
  'select case when 1 = 1 then 1\nend',
  'savepoint mine',
  '/* undo */ rollback /* only */ to savepoint mine',
];

/** `hidden` rolls back in a way that the text does not show. */
export const RAW_SQL = {
  postgresql: {
    refused: [
      ...REFUSED,
      ...SEVERAL,
      "PREPARE TRANSACTION 'mine'",
      'select 1; end',
      '/* a /* b */ c */ abort',
      "select '\\'; commit; --'",
      'select 1 as a$b$; commit; select 1 as c$b$',
      'create function f() returns int begin atomic select 1; end; commit',
    ],
    allowed: [
      ...ALLOWED,
      'select $$; commit$$, $a$ $$; commit $a$',
      "select E'a''\\'; commit'",
      'select 1 /* a /* b */ ; commit */',
      'do $$ begin perform 1; end $$',
      'create function f() returns int begin atomic select case when true then 1 end; end',
      'select 1; rollback work to mine',
    ],
    hidden: ['set local standard_conforming_strings = off', "select '\\''; rollback; --'"],
  },
  mysql: {
    refused: [
      ...REFUSED,
      ...SEVERAL,
      '# note\nbegin work',
      '/*!50000 commit */',
      '/*! begin */',
      'select 1--1; commit',
    ],
    allowed: [...ALLOWED, "select '\\'; commit'", 'select 1 as `; commit` # ; commit'],
    hidden: ["prepare undo_all from 'rollback'", 'execute undo_all'],
  },
  sqlite: {
    refused: [...REFUSED, '/**/ end transaction'],
    allowed: [
      ...ALLOWED,
      'select 1 as [; commit]',
      'create trigger mine after delete on "Entry" begin select 1; end',
    ],
  },
};
