import ts from "typescript";
import { diagnosticsIn } from "../compiler/diagnostic.js";
import type { Span } from "../compiler/notation.js";
import { printType } from "../compiler/print.js";
import { nodesOf } from "../compiler/syntax.js";
import { marked } from "../marked-text.js";
import { holdsAny } from "./refusals.js";

/** The outcome of one assertion in `checks.ts` or `cases.ts`. */
export interface Assertion extends Span {
  /** Counted from 1. */
  readonly line: number;
  /** Why it does not hold. Absent if it holds. */
  readonly failure?: string;
  /** Of one that fails: the type or call at which a trace should start. */
  readonly tested?: (Span & { readonly file: string }) | undefined;
}

function isReferenceTo(
  name: string,
  node: ts.Node,
): node is ts.TypeReferenceNode {
  return ts.isTypeReferenceNode(node) && node.typeName.getText() === name;
}

/** Whether `node` refers to a type that is imported from the answer. */
function usesAnswer(checker: ts.TypeChecker, node: ts.Node): boolean {
  return (
    ts.isTypeReferenceNode(node) &&
    checker
      .getSymbolAtLocation(node.typeName)
      ?.declarations?.some((declaration) =>
        ts
          .findAncestor(declaration, ts.isImportDeclaration)
          ?.moduleSpecifier.getText()
          .includes("./starter"),
      ) === true
  );
}

/** An `Expect`'s actual type, or else the use of the answer, or the call, that fails. */
function testedBy(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  { from }: Span,
): Assertion["tested"] {
  const statement = file.statements.find(({ end }) => end > from);
  const nodes = statement ? nodesOf(statement) : [];
  const check = nodes
    .filter((node) => isReferenceTo("Expect", node))
    .find((node) => node.getStart() === from)?.typeArguments?.[0];
  const tested =
    (check && isReferenceTo("Equal", check)
      ? check.typeArguments?.[0]
      : check) ??
    nodes.find((node) => node.end > from && usesAnswer(checker, node)) ??
    nodes.find((node) => node.end > from && ts.isCallExpression(node));
  return (
    tested && { file: file.fileName, from: tested.getStart(), to: tested.end }
  );
}

function failureOf(
  checker: ts.TypeChecker,
  check: ts.TypeNode,
): string | undefined {
  const print = (node: ts.TypeNode): string =>
    printType(checker, checker.getTypeFromTypeNode(node));
  // `Expect<never>` and `Expect<any>` compile, so compiling is not enough.
  if (print(check) === "true") return undefined;
  const [actual, expected] = isReferenceTo("Equal", check)
    ? (check.typeArguments ?? [])
    : [];
  if (!actual || !expected) {
    return `Expected \`true\`, but got ${marked(print(check))}.`;
  }
  return print(actual) === print(expected)
    ? `Both types print as ${marked(print(actual))}, but they are not identical.`
    : `Expected ${marked(print(expected))}, but got ${marked(print(actual))}.`;
}

function place(
  file: ts.SourceFile,
  from: number,
  to: number,
  failure: string | undefined,
): Assertion {
  const line = file.getLineAndCharacterOfPosition(from).line + 1;
  return { from, to, line, failure };
}

type CompilerError = ReturnType<typeof diagnosticsIn>[number];

const described = ({ code, message }: CompilerError): string =>
  `TS${code ?? ""}: ${message}`;

/** "Type 'false' does not satisfy the constraint 'true'", which `failureOf` says better. */
const isVerdictOn = (check: ts.Node, error: CompilerError): boolean =>
  error.code === 2344 &&
  error.from === check.getStart() &&
  error.to === check.end;

function expectations(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
  errors: readonly CompilerError[],
): Assertion[] {
  return nodesOf(file).flatMap((node) => {
    const check = isReferenceTo("Expect", node) && node.typeArguments?.[0];
    if (!check) return [];
    const from = node.getStart();
    // After an error such as TS2589, the wrong type is only its consequence.
    const cause = errors.find(
      (error) =>
        from <= error.from &&
        error.from < node.end &&
        !isVerdictOn(check, error),
    );
    const failure = [cause && described(cause), failureOf(checker, check)]
      .filter(Boolean)
      .join("\n");
    return place(file, from, node.end, failure || undefined);
  });
}

function rejections(file: ts.SourceFile, errors: readonly Span[]): Assertion[] {
  return Array.from(
    file.text.matchAll(/\/[/*]\s*@ts-expect-error.*/g),
    ({ 0: text, index }) => {
      const unused = errors.some(({ from }) => from === index);
      const failure = "The next line must be an error, but it compiles.";
      return place(
        file,
        index,
        index + text.length,
        unused ? failure : undefined,
      );
    },
  );
}

/**
 * Places where the answer gives `any` for an input that has none. A generic
 * type can do that without any part of its own text being `any`.
 */
function resultsOfAny(
  checker: ts.TypeChecker,
  file: ts.SourceFile,
): Assertion[] {
  const isAnswer = (node: ts.Node): boolean => usesAnswer(checker, node);
  return file.statements.flatMap((statement) => {
    const loose = nodesOf(statement).filter(
      (node) => ts.isTypeNode(node) && holdsAny(checker, node),
    );
    if (!loose.every((node) => nodesOf(node).some(isAnswer))) return [];
    return loose.filter(isAnswer).map((node) => {
      const failure = `${marked(node.getText())} gives \`any\`, which is no answer.`;
      return place(file, node.getStart(), node.end, failure);
    });
  });
}

/**
 * Each `Expect` and each `@ts-expect-error` in the checks, and a failure for
 * any other line of them that does not compile.
 */
export function assertionsOf(
  program: ts.Program,
  checks: ts.SourceFile,
): Assertion[] {
  const checker = program.getTypeChecker();
  const errors = diagnosticsIn(program, checks);
  const placed = [
    ...expectations(checker, checks, errors),
    ...rejections(checks, errors),
  ];
  const others = [
    ...errors.map((error) =>
      place(checks, error.from, error.to, described(error)),
    ),
    ...resultsOfAny(checker, checks),
  ];
  for (const other of others) {
    const index = placed.findIndex(
      ({ from, to }) => from <= other.from && other.from < to,
    );
    const within = placed[index];
    if (!within) placed.push(other);
    else
      placed[index] = { ...within, failure: within.failure ?? other.failure };
  }
  return placed
    .sort((a, b) => a.from - b.from)
    .map((each) =>
      each.failure
        ? { ...each, tested: testedBy(checker, checks, each) }
        : each,
    );
}
