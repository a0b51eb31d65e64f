// The text of a `///` comment: ordinary text, and annotations whose arguments are TypeScript with balanced brackets.
// The shapes that it returns are typed in src/syntax/directives.ts.
//
// Nothing that can be long is ever read twice: once a bracket or a quote of a known annotation is open,
// it either closes or stops the parse through `options.fail`.

{{
  const ESCAPES = { b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v', 0: '\0', '\n': '' };

  function decode(raw) {
    return raw.replace(/\\(u\{[0-9a-fA-F]{1,5}\}|u[0-9a-fA-F]{4}|x[0-9a-fA-F]{2}|[^])/g, (_, escape) =>
      escape.length > 1 ? String.fromCodePoint(parseInt(escape.replace(/[ux{}]/g, ''), 16)) : (ESCAPES[escape] ?? escape));
  }

  function tidied(input, start, end, marks) {
    const gaps = marks.filter(({ kind }) => kind === 'gap');
    const pieces = gaps.map((gap, index) => input.slice(gaps[index - 1]?.end ?? start, gap.start) + gap.text);
    return (pieces.join('') + input.slice(gaps.at(-1)?.end ?? start, end)).trim();
  }
}}

{
  let depth = 0;
  /** Free identifiers, line comments and unusual spaces of the code being read. */
  let marks = [];
}

// ---- A comment: the list of its annotations, known or not -------------------------------------------------

Comment = lines:Line|.., "\n"| { return lines.flat(4).filter((part) => part !== null); }

Line = Run (Inline / Prose)*

// Every annotation is recognised in two places: at the start of a line, and after another annotation.
Run = runs:(_ @(Attribute / Known / Foreign))* { return runs.flat(); }

Inline
  = @Attribute @Run
  / &(name:Head &{ return options.countsInline(name); }) @Known @Run
  / name:Head hasArgs:"("? { return { kind: 'inline', name, hasArgs: hasArgs !== null, start: offset(), end: range().end }; }

// An `@` after a letter, as in an email address, or after a backtick does not start an annotation.
Prose = ([a-zA-Z0-9_`] "@"* / [^\n]) { return null; }

Head = "@" name:$("@"? Identifier / "." &Identifier) { return name; }

// `@.a().b()` is the annotation `.` with two calls in its chain.
Known
  = "@" &"." &{ return options.takesSpaces('.'); } first:(FirstSpacedCall / &("." Identifier "<") @MethodCall) rest:(_ @SpacedCall)*
    { return { kind: 'known', name: '.', args: null, chain: [first, ...rest], start: offset(), end: range().end }; }
  / name:Head &{ return name !== '.' && options.takesSpaces(name); } args:Arguments? first:(&{ return !args; } @FirstSpacedCall)? runs:SpacedRun* tail:ChainLink*
    { return { kind: 'known', name, args, chain: [first ?? [], runs, tail].flat(3), start: offset(), end: range().end }; }
  / "@" &("." Identifier [(<]) &{ return options.knows('.', true); } chain:MethodCall+
    { return { kind: 'known', name: '.', args: null, chain, start: offset(), end: range().end }; }
  / name:Head &{ return options.takesLine(name); } ![(.] _ args:RestOfLine
    { return { kind: 'known', name, args, chain: [], start: offset(), end: range().end }; }
  / name:Head &{ return name !== '.' && options.knows(name, input[range().end] === '('); } args:Arguments? chain:ChainLink*
    { return { kind: 'known', name, args, chain, start: offset(), end: range().end }; }

RestOfLine = [^\n]* { return { start: offset(), end: range().end, marks: [] }; }

MethodCall = "." name:Identifier &[(<] typeArgs:TypeArguments? args:(Arguments / MissingArguments)
  { return { name, typeArgs, args, start: offset() + 1, end: range().end }; }

MissingArguments = &{ return options.fail('no-arguments', range().end); }

ChainLink
  = MethodCall
  / "." name:Identifier { return { name, typeArgs: null, args: null, start: offset() + 1, end: range().end }; }

// Some tools allow spaces in a chain. Text after a space is part of the chain only if it ends in a call. Otherwise it
// is ordinary text.
SpacedRun = (LineGap @SpacedName)* (LineGap @SpacedCall)
SpacedName = "." name:Word !(CallStart / "<") { return { name: name.text, typeArgs: null, args: null, start: name.start, end: name.end }; }
SpacedCall = MethodCall / "." @CallAfterSpace
FirstSpacedCall = "." _ @CallAfterSpace
CallAfterSpace = name:Word &CallStart _ args:Arguments
  { return { name: name.text, typeArgs: null, args, start: name.start, end: range().end }; }
// After a space, parentheses that start with a letter are ordinary text, not arguments.
CallStart = "(" / _ "(" [-0-9'"`/[{)]
LineGap = _ ("\n" _)?

// Another tool's annotation. It is treated as ordinary text, but the position after it still counts as the start of the
// line.
Foreign = name:Head hasArgs:(&"(" { return true; })? ("."? Identifier / FlatGroup)*
  {
    const start = offset();
    // We only guess where its parentheses end. So any directive inside them is returned too, and is never dropped
    // silently.
    const held = Array.from(text().matchAll(/(?<=[ \t)])@(?:(@?\w+)(?:\.[\w$]+)?|\.[\w$]+)[(<]/g), ({ 0: found, 1: word = '.', index }) =>
      ({ kind: 'inline', name: word, hasArgs: true, start: start + index, end: start + index + found.length }));
    return [{ kind: 'foreign', name, hasArgs: hasArgs !== null, start, end: start + name.length + 1 }, ...held];
  }

// A quote that follows a letter, or is never closed, opens no string.
FlatGroup = "(" Enter ("\\" [^\n] {} / [a-zA-Z] "'"? {} / FlatString {} / FlatGroup / [^()\n])* ")"? Leave {}
FlatString = '"' ([^"\\\n] / "\\" [^\n])* '"' / "'" ([^'\\\n] / "\\" [^\n])* "'"

// ---- Attributes of plugins. Their shapes are typed in src/syntax/attributes.ts ----------------------------

Attribute
  = "@" block:"@"? namespace:Word &{ return options.claims(namespace.text); } "." method:Word args:Arguments?
    { return { kind: 'attribute', isBlock: block !== null, namespace, method, args, start: offset(), end: range().end }; }

LeadingAttribute = _ ("///" _)? @Attribute? (. {})*

// These read arguments that are known to be balanced.
Parameters = Space @(@Parameter Space ("," Space / !.))*
Parameter = key:(@Word Space ":" Space)? value:Argument { return { key, value }; }

Argument
  = value:PlainArgument &(Space ([,\]] / !.)) { return { ...value, start: offset(), end: range().end }; }
  / Fresh (!"," Token)+ { return { type: 'code', value: tidied(input, offset(), range().end, marks), start: offset(), end: range().end }; }

PlainArgument
  = text:String { return { type: 'string', value: decode(text) }; }
  // An integer that is too large for a JavaScript number is kept as code.
  / digits:$("-"? [0-9]+) rest:$(("." [0-9]+)? ([eE] [+-]? [0-9]+)?) &{ return rest !== '' || Number.isSafeInteger(Number(digits)); }
    { return { type: 'number', value: Number(text()) }; }
  / "[" Enter Space items:(@Argument Space ("," Space / &"]"))* end:"]"? Leave &{ return end; } { return { type: 'array', value: items }; }
  / name:Identifier !{ return name === 'null' || name === 'undefined'; }
    { return name === 'true' || name === 'false' ? { type: 'boolean', value: name === 'true' } : { type: 'string', value: name }; }

Word = text:Identifier { return { text, start: offset(), end: range().end }; }
Space "a space" = ([ \t\r\n]+ / WideSpace / "//" [^\n]*)*

// ---- Balanced TypeScript ----------------------------------------------------------------------------------

Arguments = open:Here "(" Enter code:Code (")" / &{ return options.fail('unclosed', open, range().end); }) Leave
  { return code; }

TypeArguments = open:Here "<" Enter code:TypeCode (">" / &{ return options.fail('unclosed', open, range().end); }) Leave
  { return code; }

Code = Fresh Token* { return { start: offset(), end: range().end, marks }; }
TypeCode = Fresh TypeToken* { return { start: offset(), end: range().end, marks }; }
Fresh = &{ marks = []; return true; }

TypeToken = "=>" / NestedType / ![<>] @Token
NestedType = open:Here "<" Enter TypeToken* (">" / &{ return options.fail('unclosed', open, range().end); }) Leave

// The empty action discards the matched text, so that a long input uses little memory.
Token = AnyToken {}

AnyToken
  = ("return" / "typeof" / "case") !IdentifierPart
  / ("../" / "./" / [~@#] "/") // The start of an unquoted path, whose slash opens no regular expression.
  / Operand ("!" / "++" / "--")? (&(CodeGap "/" ![/*]) CodeSpace "/")? // A slash after an operand divides; any other opens a regular expression.
  / "..."
  / "," Key?
  / "//" [^\n]* { marks.push({ kind: 'gap', text: '', start: offset(), end: range().end }); }
  / WideSpace { marks.push({ kind: 'gap', text: ' ', start: offset(), end: range().end }); }
  / open:Here "/*" (!"*/" . {})* ("*/" / &{ return options.fail('unclosed', open, range().end); })
  / RegularExpression
  / [^()[\]{}]

Operand = "." &(CodeGap Identifier) CodeSpace Identifier / [0-9] IdentifierPart* / Reference / Group / String / Template

Reference = name:Identifier member:("." @Identifier)?
  { marks.push({ kind: 'name', name, member, start: offset(), end: range().end }); }

// It looks ahead first, so that no space is marked twice.
Key = &(CodeGap Identifier CodeGap "?"? ":") CodeSpace Identifier CodeSpace "?"? ":"

Group
  = open:Here "(" Enter Token* (")" / &{ return options.fail('unclosed', open, range().end); }) Leave
  / open:Here "[" Enter Token* ("]" / &{ return options.fail('unclosed', open, range().end); }) Leave
  / open:Here "{" Enter Key? Token* ("}" / &{ return options.fail('unclosed', open, range().end); }) Leave

String
  = open:Here "'" @$([^'\\\n]+ / "\\" .)* ("'" / &{ return options.fail('unclosed', open, range().end); })
  / open:Here '"' @$([^"\\\n]+ / "\\" .)* ('"' / &{ return options.fail('unclosed', open, range().end); })

Template = open:Here "`" (TemplateText / "$" Group)* ("`" / &{ return options.fail('unclosed', open, range().end); })
TemplateText = $(([^`\\$]+ / "\\" . / "$" !"{") {})+

RegularExpression
  = open:Here "/" ("\\" . / "[" ("\\" . / [^\]\n])* "]"? / [^/\n])* ("/" / &{ return options.fail('unclosed', open, range().end); }) [a-z]*

// ---- The parts of arguments that were already read as balanced --------------------------------------------

Items = Item|.., ","|
Item = Fresh Key? (!"," Token)* { return { start: offset(), end: range().end, marks }; }

Chain = (Gap @MethodCall)+

// ---- Arguments whose values can be known without running them ---------------------------------------------

Values = Gap @(@Value Gap ("," Gap / !.))*

Value
  = ("(" _ ")" (_ ":" _ Identifier)? Gap "=>" Gap)? @Sql
  / text:String { return decode(text); }
  / digits:$("-"? [0-9] [0-9_]* ("." [0-9]+)?) { return Number(digits.replaceAll('_', '')); }
  / "true" { return true; }
  / "false" { return false; }
  / "null" { return null; }
  / "[" Enter Gap items:(@Value Gap ("," Gap / &"]"))* "]" Leave { return items; }
  / "{" Enter Gap entries:(@Entry Gap ("," Gap / &"}"))* "}" Leave { return { kind: 'object', entries: new Map(entries) }; }

Entry = @(Identifier / text:String { return decode(text); }) Gap ":" Gap @Value

Sql
  = "sql" ("<" [^<>`]* ">")? "`" parts:(text:TemplateText { return decode(text); } / SqlColumn)* "`" { return { kind: 'sql', parts }; }
  / "sql.raw(" Gap text:(String / "`" @$TemplateText? "`") Gap ")" { return { kind: 'sql', parts: [decode(text)] }; }

SqlColumn = "${" Gap table:Identifier "." field:Identifier Gap "}" { return { table, field }; }

// ---- Shared ---------------------------------------------------------------------------------------------

Here = "" { return offset(); }
Enter = &{ return ++depth <= options.maxDepth || options.fail('too-deep', range().end - 1); }
Leave = &{ depth--; return true; }

Identifier = $([a-zA-Z_$\u00AA-\u1FFF\u3040-\uD7FF] IdentifierPart*)
IdentifierPart = [a-zA-Z0-9_$\u00AA-\u1FFF\u3040-\uD7FF]
Gap = [ \t\n]*
CodeGap = ([ \t\n]+ / WideSpace)*
CodeSpace = ([ \t\n]+ / WideSpace { marks.push({ kind: 'gap', text: ' ', start: offset(), end: range().end }); })*
// Unicode spaces that TypeScript also accepts. They appear in text that is pasted from a document.
WideSpace = [\u00A0\u1680\u2000-\u200A\u202F\u205F\u3000\uFEFF]
// Between annotations, zero-width characters also count as spaces.
_ = ([ \t] / WideSpace / [\u200B-\u200F\u2060])*
