import ts from "typescript";

function leadingComments(node: ts.Node): ts.CommentRange[] {
  const { text } = node.getSourceFile();
  return ts.getLeadingCommentRanges(text, node.getFullStart()) ?? [];
}

function isDocComment(text: string, { pos }: ts.CommentRange): boolean {
  return text.startsWith("/**", pos);
}

/** The last doc comment before `node`. */
export function docCommentRange(node: ts.Node): ts.TextRange | undefined {
  const { text } = node.getSourceFile();
  return leadingComments(node).findLast((range) => isDocComment(text, range));
}

/** The text of the last doc comment before `node`, delimiters included. */
export function docCommentOf(node: ts.Node): string | undefined {
  const range = docCommentRange(node);
  return range && node.getSourceFile().text.slice(range.pos, range.end);
}

/**
 * A statement with its own comments: those above it, up to a blank line, and
 * one at the end of its last line.
 */
export function rangeWithComments(statement: ts.Statement): ts.TextRange {
  const { text } = statement.getSourceFile();
  let pos = docCommentRange(statement)?.pos ?? statement.getStart();
  for (const comment of leadingComments(statement).reverse()) {
    if (comment.pos >= pos) continue;
    if (/\n\s*\n/.test(text.slice(comment.end, pos))) break;
    pos = comment.pos;
  }
  const trailing = ts.getTrailingCommentRanges(text, statement.end)?.at(-1);
  return { pos, end: trailing?.end ?? statement.end };
}
