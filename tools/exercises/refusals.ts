import ts from "typescript";
import { diagnosticAt, type Diagnostic } from "../compiler/diagnostic.js";
import { onLine, readFlags } from "../compiler/flags.js";
import type { Span } from "../compiler/notation.js";
import { nodesOf } from "../compiler/syntax.js";
import { marked } from "../marked-text.js";

type Refusals = (Diagnostic & Span)[];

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

function usesOfAny(checker: ts.TypeChecker, file: ts.SourceFile): Refusals {
  const found: Refusals = [];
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
    found.push(diagnosticAt(file, node.getStart(), node.end, message));
  };
  visit(file);
  return found;
}

function suppressions(file: ts.SourceFile): Refusals {
  return Array.from(
    file.text.matchAll(/@ts-(?:ignore|expect-error|nocheck)/gi),
    ({ 0: text, index }) =>
      diagnosticAt(
        file,
        index,
        index + text.length,
        `\`${text}\` hides errors, so an answer may not contain it.`,
      ),
  );
}

function augmentations(file: ts.SourceFile): Refusals {
  return nodesOf(file)
    .filter(ts.isModuleDeclaration)
    .filter(
      ({ name, flags }) =>
        ts.isStringLiteral(name) || flags & ts.NodeFlags.GlobalAugmentation,
    )
    .map(({ name }) =>
      diagnosticAt(
        file,
        name.getStart(),
        name.end,
        "An answer may not change the types of other files.",
      ),
    );
}

/** Each import that leads somewhere. One that does not is an error already. */
function imports(checker: ts.TypeChecker, file: ts.SourceFile): Refusals {
  return nodesOf(file)
    .filter(ts.isStringLiteralLike)
    .filter(
      ({ text, parent }) =>
        text !== "../assert.js" && !ts.isModuleDeclaration(parent),
    )
    .filter((node) =>
      checker.getSymbolAtLocation(node)?.declarations?.some(ts.isSourceFile),
    )
    .map((node) =>
      diagnosticAt(
        file,
        node.getStart(),
        node.end,
        "An answer may not import a type. Write it here, with any helpers that it needs.",
      ),
    );
}

function flags({ text }: ts.SourceFile): Refusals {
  const { applied, diagnostics } = readFlags(text);
  const message =
    "An exercise's options are fixed, so an answer may not set one.";
  return [...diagnostics, ...applied.map((line) => onLine(line, message))];
}

/** What an answer may not contain, whatever the assertions say of it. */
export function refusalsOf(
  checker: ts.TypeChecker,
  answer: ts.SourceFile,
): Refusals {
  return [
    ...usesOfAny(checker, answer),
    ...suppressions(answer),
    ...augmentations(answer),
    ...imports(checker, answer),
    ...flags(answer),
  ];
}
