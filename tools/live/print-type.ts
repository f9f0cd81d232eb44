import ts from "typescript";

const flags: ts.TypeFormatFlags =
  ts.TypeFormatFlags.NoTruncation |
  ts.TypeFormatFlags.InTypeAlias |
  ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope;

const width = 60;

/** A type in full, on one line. */
export function printType(checker: ts.TypeChecker, type: ts.Type): string {
  return checker.typeToString(type, undefined, flags);
}

/** A type in full. A long one has each of its properties on a line. */
export function layOutType(checker: ts.TypeChecker, type: ts.Type): string {
  const line = printType(checker, type);
  if (line.length <= width) return line;
  const node = checker.typeToTypeNode(
    type,
    undefined,
    ts.NodeBuilderFlags.NoTruncation |
      ts.NodeBuilderFlags.InTypeAlias |
      ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
      ts.NodeBuilderFlags.IgnoreErrors |
      ts.NodeBuilderFlags.MultilineObjectLiterals,
  );
  if (!node) return line;
  const blank = ts.createSourceFile("", "", ts.ScriptTarget.Latest);
  return ts
    .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
    .printNode(ts.EmitHint.Unspecified, node, blank)
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2));
}
