// The Prisma schema language. Prisma validates the schema, so this grammar may accept more than Prisma does.
// Positions are offsets. The shapes that it returns are typed in src/syntax/schema-tree.ts.

{{
  const ESCAPES = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t' };

  const NAME = /[\w\u00AA-\u167F\u1681-\u1FFF\u2070-\u2FFF\u3001-\uFEFE\uFF00-\uFFFC-]*/y;
  const SPACES = /[ \t\u00A0\u1680\u2000-\u200A\u202F\u205F\u3000]*/y;
  const LINE = /[^\r\n]*/y;
  const STRING_TEXT = /[^"\\\r\n]*/y;
  const NO_STARS = /[^*]*/y;

  function decode(raw) {
    if (!raw.includes('\\')) return raw;
    return raw.replace(/\\(u[0-9a-fA-F]{4}|.)/g, (_, escape) =>
      escape.length > 1 ? String.fromCharCode(parseInt(escape.slice(1), 16)) : (ESCAPES[escape] ?? escape));
  }
}}

{
  let depth = 0;

  /**
   * Skips zero or more characters with a regular expression. Peggy's own `[…]*` needs a step and a list item for each
   * character. With it, a comment of 20 MB takes 1.9 s and 425 MB instead of 0.02 s and 61 MB, and a usual run takes 5%
   * more instructions.
   */
  function skip(run) {
    run.lastIndex = peg$currPos;
    run.test(input);
    peg$currPos = run.lastIndex;
    return true;
  }
}

File = "\uFEFF"? lines:(_ @(Block / Comment / Newline))* _ { return lines; }

Block
  = keyword:("model" / "view" / "type") _ name:Name ignored:Open lines:(_ @(Newline / Comment / Field / BlockAttribute))* _ "}"
    { return { kind: 'block', keyword, name, ignored, lines }; }
  / keyword:"enum" _ name:Name ignored:Open lines:(_ @(Newline / Comment / EnumValue / BlockAttribute))* _ "}"
    { return { kind: 'block', keyword, name, ignored, lines }; }
  / keyword:("generator" / "datasource") _ name:Name ignored:Open lines:(_ @(Newline / Comment / Property))* _ "}"
    { return { kind: 'block', keyword, name, ignored, lines }; }

// Prisma skips what follows the brace on its line, whatever it is.
Open = Gap "{" _ text:RestOfLine
  { return /^(?:$|\/\/(?!\/))/.test(text) ? null : { text, start: range().end - text.length, end: range().end }; }

Field
  = name:Name _ ":"? _ type:FieldType arity:(_ @Arity)? attributes:(_ @FieldAttribute)*
    { return { kind: 'field', name, type, arity, attributes }; }

FieldType "a type"
  = "Unsupported" _ "(" _ sql:String _ ")" { return { text: sql.value, isUnsupported: true }; }
  / text:Identifier { return { text, isUnsupported: false }; }

Arity = "?" / "[" _ "]" { return '[]'; }

EnumValue = name:Name attributes:(_ @FieldAttribute)* { return { kind: 'value', name, attributes }; }

Property = name:Name _ "=" _ value:Expression { return { kind: 'property', name, value }; }

FieldAttribute = "@" _ name:Path args:(_ @Arguments)?
  { return { name, args: args ?? [], start: offset(), end: range().end }; }

BlockAttribute = "@@" _ name:Path args:(_ @Arguments)?
  { return { kind: 'attribute', name, args: args ?? [], start: offset(), end: range().end }; }

Arguments = "(" Enter Gap args:(@Argument Gap ("," Gap)?)* ")" Leave { return args.filter(Boolean); }

// Prisma ignores a name that has no value.
Argument = name:(@Identifier _ ":" Gap)? value:Expression { return { name, value }; } / Identifier _ ":" { return null; }

Expression "a value"
  = String
  / value:$("-"? [0-9]+ ("." [0-9]+)?) !(Letter / [-.] / _ "(") { return { kind: 'number', value, start: offset(), end: range().end }; }
  / "[" Enter Gap items:(@Expression Gap ("," Gap)?)* "]" Leave
    { return { kind: 'array', items, start: offset(), end: range().end }; }
  / "{" Enter Gap entries:(@Argument Gap ("," Gap)?)* "}" Leave
    { return { kind: 'object', entries: entries.filter(Boolean), start: offset(), end: range().end }; }
  / value:Path args:(_ @Arguments)?
    { return { kind: args ? 'call' : 'name', value, args: args ?? [], start: offset(), end: range().end }; }

String = '"' raw:$StringPart* ('"' / &{ return options.fail('unclosed', range().end - raw.length - 1, input.length); })
  { return { kind: 'string', value: decode(raw), start: offset(), end: range().end }; }

// The empty action discards the matched text, so that a long input uses little memory.
StringPart = ([^"\\\r\n] / "\\" [^\r\n]) &{ return skip(STRING_TEXT); } {}
BlockCommentPart = !"*/" . &{ return skip(NO_STARS); } {}
RestOfLine = $&{ return skip(LINE); }

Enter = &{ return ++depth <= options.maxDepth || options.fail('too-deep', range().end - 1); }
Leave = &{ depth--; return true; }

Name = text:Identifier { return { text, start: offset(), end: offset() + text.length }; }
Path = $(Identifier ("." Identifier)*)
Identifier "a name" = $(Letter &{ return skip(NAME); })
Letter = [a-zA-Z0-9_\u00AA-\u167F\u1681-\u1FFF\u2070-\u2FFF\u3001-\uFEFE\uFF00-\uFFFC]

Comment "a comment"
  = "///" text:RestOfLine { return { kind: 'comment', style: 'doc', text, start: offset() + 3 }; }
  / "//" text:RestOfLine { return { kind: 'comment', style: 'plain', text, start: offset() + 2 }; }
  / "/*" text:$BlockCommentPart* ("*/" / &{ return options.fail('unclosed', range().end - text.length - 2, input.length); })
    { return { kind: 'comment', style: 'block', text, start: offset() + 2 }; }

Newline "a new line" = ("\n" / "\r" "\n"?) { return null; }

Gap = _ ((Newline / Comment) _)*
_ = &{ return skip(SPACES); }
