// The tokens of a migration. `options.provider` chooses between the ways in which databases quote and comment.
{
  const isMysql = options.provider === 'mysql';
  const isSqlite = options.provider === 'sqlite';
  const isPostgres = !isMysql && !isSqlite;
  let lastEnd = 0;
  let isInVersioned = false;
  let commentDepth = 0;
  let bracketDepth = 0;
  // The first token of the statement, or null between two statements.
  let verb = null;

  function token(kind, value) {
    const { start, end } = range();
    const isSpaced = start > lastEnd;
    const written = text();
    if (kind !== 'comment') {
      lastEnd = end;
      bracketDepth += Number(written === '(') - Number(written === ')');
      verb = written === ';' && bracketDepth === 0 ? null : (verb ?? written.toUpperCase());
    }
    return { kind, text: written, value: value ?? written, start, end, isSpaced };
  }
}

Tokens = Gap* @(@Token Gap*)*

// MySQL runs what stands in `/*!80000 … */`, so only its brackets are passed over.
Gap
  = [ \t\r\n\f\v\uFEFF]+
  / &{ return isMysql; } "/*!" [0-9]* { isInVersioned = true; }
  / &{ return isInVersioned; } "*/" { isInVersioned = false; }

Token
  = Comment { return token('comment'); }
  / Rows { return token('string'); }
  / value:String { return token('string', value); }
  / value:Name { return token('name', value); }
  / [A-Za-z0-9_\u0080-\uFFFF] [A-Za-z0-9_$\u0080-\uFFFF]* { return token('word'); }
  / ("/*" / ['"] / &{ return !isPostgres; } "`") { options.fail('unclosed', offset(), input.length); }
  / ("::" / "<>" / "!=" / .) { return token('symbol'); }

// The rows of an `INSERT` are one token, since a migration may hold millions of values.
Rows
  = &{ return verb === 'INSERT' && bracketDepth === 0; } "VALUES"i [ \t\r\n]* "("
    ([^;'"`$/#Ee-]+ / String / Name / !Comment [$/#Ee-] / Comment &([ \t\r\n]* .))*

Comment
  = "--" (&{ return !isMysql; } / &[ \t\r\n] / !.) [^\r\n]*
  / &{ return isMysql; } "#" [^\r\n]*
  / "/*" &{ commentDepth = 1; return true; } InComment* &{ return commentDepth === 0; }

// PostgreSQL's comments nest.
InComment
  = &{ return commentDepth > 0; } (
      [^*/]+
    / "*/" { commentDepth--; }
    / &{ return isPostgres; } "/*" { commentDepth++; }
    / .
  )

String
  = (&{ return isMysql; } / &{ return isPostgres; } [Ee]) "'" @$([^'\\]+ / "\\" . / "''")* "'"
  / &{ return !isMysql; } "'" @$([^']+ / "''")* "'"
  / &{ return isMysql; } '"' @$([^"\\]+ / "\\" . / '""')* '"'
  / &{ return isPostgres; } @Dollars

Dollars
  = tag:Tag body:$([^$]+ / !(other:Tag &{ return other === tag; }) "$")* end:Tag? {
      if (end === null) options.fail('unclosed', offset(), input.length);
      return body;
    }

Tag = $("$" ([A-Za-z_\u0080-\uFFFF] [A-Za-z0-9_\u0080-\uFFFF]*)? "$")

Name
  = &{ return !isMysql; } '"' name:$([^"]+ / '""')* '"' { return name.replaceAll('""', '"'); }
  / &{ return !isPostgres; } "`" name:$([^`]+ / "``")* "`" { return name.replaceAll('``', '`'); }
  / &{ return isSqlite; } "[" @$[^\]]* "]"
