// The text of a `templateN` or `templateN_*` option: plain text and `{{placeholders}}`, which the code calls holes.
// Every input parses, unless its brackets are nested too deeply. An invalid placeholder is returned as `malformed`.
// The shapes that it returns are typed in src/syntax/placeholders.ts.

{
  let depth = 0;
}

Template = (Text / Hole / Malformed)*

// In `{{{name}}}` the first brace is text.
Text = $TextPart+
// The empty action discards the matched text, so that a long input uses little memory.
TextPart = ([^{]+ / "{" !"{" / "{" &"{{") {}

Hole
  = "{{" _ name:Name? _ filters:("|" _ @Filter _)* branch:Branch? "}}"
    &{ return branch === null || filters.at(-1)?.name.text === 'if'; }
    { return { kind: 'hole', name, filters, branch, start: offset(), end: range().end }; }

Filter = name:Name condition:(_ "(" _ @Condition ")")? { return { name, condition }; }

// A list of alternatives. Each is a list of terms that must all be true.
Condition = (Term|1.., "&" "&"? _|)|1.., "|" "|"? _|
Term = nots:("!" _)* term:(Group / Test) _ { return { ...term, isNegated: nots.length % 2 === 1 }; }
Group = "(" Enter group:(_ @Condition ")")? Leave &{ return group; } { return { group }; }
Test = name:Name comparison:(_ @Comparison)? { return { name, comparison }; }
Comparison = operator:Operator _ word:(Quoted / Name) { return { operator, word }; }
Operator = @$([=!] "=") "="? / $([<>] "="?)
Quoted = text:("'" @$[^'}?]* "'" / '"' @$[^"}?]* '"') { return { text, isQuoted: true, start: offset(), end: range().end }; }

Enter = &{ return ++depth <= options.maxDepth || options.fail('too-deep', range().end - 1); }
Leave = &{ depth--; return true; }

Branch = "?" yes:(!":" @BranchCharacter)* ":" no:BranchCharacter* { return { yes: yes.join(''), no: no.join('') }; }
BranchCharacter = "\\" @[}:] / !"}}" @.

// Consumes all the text that Hole may have read, so that no text is read more than twice.
Malformed = "{{" body:$([^}?]* ("?" BranchCharacter*)?) end:"}}"?
  { return { kind: 'malformed', body, isClosed: end !== null, start: offset(), end: range().end }; }

Name = text:$[a-zA-Z0-9_.$\u00AA-\uFFFF-]+ { return { text, start: offset(), end: range().end }; }
_ = [ \t]*
