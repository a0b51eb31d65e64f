// The text of a `templateN` or `templateN_*` option: text and `{{holes}}`.
// Every input parses, up to a depth of brackets; a hole that makes no sense comes back as `malformed`.
// The shapes that it returns are typed in src/syntax/placeholders.ts.

{
  let depth = 0;
}

Template = (Text / Hole / Malformed)*

// In `{{{name}}}` the first brace is text.
Text = $TextPart+
// An empty action lets go of what a rule matched, so that a long run of it takes little memory.
TextPart = ([^{]+ / "{" !"{" / "{" &"{{") {}

Hole
  = "{{" _ name:Name? _ filters:("|" _ @Filter _)* branch:Branch? "}}"
    &{ return branch === null || filters.at(-1)?.name.text === 'if'; }
    { return { kind: 'hole', name, filters, branch, start: offset(), end: range().end }; }

Filter = name:Name condition:(_ "(" _ @Condition ")")? { return { name, condition }; }

// Alternatives, each a list of terms that must all hold.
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

// It takes all that Hole may have looked at, so that no text is read more than twice.
Malformed = "{{" body:$([^}?]* ("?" BranchCharacter*)?) end:"}}"?
  { return { kind: 'malformed', body, isClosed: end !== null, start: offset(), end: range().end }; }

Name = text:$[a-zA-Z0-9_.$\u00AA-\uFFFF-]+ { return { text, start: offset(), end: range().end }; }
_ = [ \t]*
