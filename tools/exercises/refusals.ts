import ts from "typescript";
import { nodesOf, problemAt, type Problem } from "../live/compile.js";
import { marked } from "../live/marked-text.js";

/** Whether a node's type is `any`, or an array or tuple that holds it. */
export function holdsAny(checker: ts.TypeChecker, node: ts.Node): boolean {
  const seen = new Set<ts.Type>();
  const test = (type: ts.Type): boolean => {
    // Not the flag: the type of a mistake has it too, and an error of its own.
    if (type === checker.getAnyType()) return true;
    if (seen.has(type) || seen.size > 1000) return false;
    seen.add(type);
    return (
      (checker.isArrayType(type) || checker.isTupleType(type)) &&
      checker.getTypeArguments(type as ts.TypeReference).some(test)
    );
  };
  return (
    (ts.isTypeNode(node) || ts.isExpression(node)) &&
    test(checker.getTypeAtLocation(node))
  );
}

function usesOfAny(checker: ts.TypeChecker, file: ts.SourceFile): Problem[] {
  const found: Problem[] = [];
  // Only the innermost place is reported: what is built on it follows from it.
  const visit = (node: ts.Node): void => {
    const before = found.length;
    ts.forEachChild(node, visit);
    if (found.length > before) return;
    const isKeyword = node.kind === ts.SyntaxKind.AnyKeyword;
    // A name is `any` for a reason that stands elsewhere, or is an error.
    if (!isKeyword && (ts.isIdentifier(node) || !holdsAny(checker, node))) {
      return;
    }
    const message = isKeyword
      ? "`any` is no answer, since it fits everything. Try `unknown` or `never`."
      : `${marked(node.getText())} brings in \`any\`, which is no answer.`;
    found.push(problemAt(file, node.getStart(), node.end, message));
  };
  visit(file);
  return found;
}

function suppressions(file: ts.SourceFile): Problem[] {
  return Array.from(
    file.text.matchAll(/@ts-(?:ignore|expect-error|nocheck)/gi),
    ({ 0: text, index }) =>
      problemAt(
        file,
        index,
        index + text.length,
        `\`${text}\` hides errors, so an answer may not contain it.`,
      ),
  );
}

function augmentations(file: ts.SourceFile): Problem[] {
  return nodesOf(file)
    .filter(ts.isModuleDeclaration)
    .filter(
      ({ name, flags }) =>
        ts.isStringLiteral(name) || flags & ts.NodeFlags.GlobalAugmentation,
    )
    .map(({ name }) =>
      problemAt(
        file,
        name.getStart(),
        name.end,
        "An answer may not change the types of other files.",
      ),
    );
}

/** What an answer may not contain, whatever the assertions say of it. */
export function refusalsOf(
  checker: ts.TypeChecker,
  answer: ts.SourceFile,
): Problem[] {
  return [
    ...usesOfAny(checker, answer),
    ...suppressions(answer),
    ...augmentations(answer),
  ];
}
