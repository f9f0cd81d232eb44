import ts from "typescript";

/** The longest answer that stands on one line. */
const width = 64;

const oneLine = (text: string): string => text.replace(/\n\s*/g, " ");

/** An answer of the compiler: on one line if it fits, and else indented by two. */
export function layOut(answer: string): string {
  // That a name is imported can be seen without being told.
  const text = answer.replace(/\n(?:import|export) [\w$]+$/, "");
  if (oneLine(text).length <= width) return oneLine(text);
  return text.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2));
}

/** A type in full. A long one has each of its properties on a line. */
export function layOutType(checker: ts.TypeChecker, type: ts.Type): string {
  const node = checker.typeToTypeNode(
    type,
    undefined,
    ts.NodeBuilderFlags.NoTruncation |
      ts.NodeBuilderFlags.InTypeAlias |
      ts.NodeBuilderFlags.UseAliasDefinedOutsideCurrentScope |
      ts.NodeBuilderFlags.IgnoreErrors |
      ts.NodeBuilderFlags.MultilineObjectLiterals,
  );
  if (!node) return checker.typeToString(type);
  const blank = ts.createSourceFile("", "", ts.ScriptTarget.Latest);
  return layOut(
    ts
      .createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed })
      .printNode(ts.EmitHint.Unspecified, node, blank),
  );
}

/** A type in full, on one line, for use within a sentence. */
export function printType(checker: ts.TypeChecker, type: ts.Type): string {
  return oneLine(layOutType(checker, type));
}
