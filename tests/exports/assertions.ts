import ts from "typescript";
import { nodesOf } from "../../tools/compiler/syntax.js";
import { isLookedUp, symbolOf } from "../../tools/declarations/identifiers.js";
import { bindAlone } from "../../tools/declarations/single-file.js";

export interface Assertions {
  /** The imports that an exact assertion names, itself or through local declarations. */
  readonly exact: ReadonlySet<string>;
  /** There is an expected error or a negated assertion. */
  readonly rejects: boolean;
}

/** `["toEqualTypeOf", "not"]` for `expectTypeOf(x).not.toEqualTypeOf()`. */
function chainOf(node: ts.Node): string[] {
  if (ts.isCallExpression(node)) return chainOf(node.expression);
  return ts.isPropertyAccessExpression(node)
    ? [node.name.text, ...chainOf(node.expression)]
    : [];
}

/** What the source of a type test asserts. */
export function assertionsIn(source: string): Assertions {
  const { file, checker } = bindAlone("test.ts", source);
  const calls = nodesOf(file).filter(ts.isCallExpression);
  const isNegated = (call: ts.Node) => chainOf(call).includes("not");
  const reached = new Set<ts.Node>(
    calls.filter(
      (call) => chainOf(call)[0] === "toEqualTypeOf" && !isNegated(call),
    ),
  );
  const exact = new Set<string>();
  for (const node of reached) {
    if (ts.isImportSpecifier(node)) {
      exact.add((node.propertyName ?? node.name).text);
      continue;
    }
    for (const name of nodesOf(node).filter(ts.isIdentifier)) {
      const symbol = isLookedUp(name) ? symbolOf(checker, name) : undefined;
      for (const declaration of symbol?.declarations ?? []) {
        reached.add(declaration);
      }
    }
  }
  const expectsError = /^\s*\/\/ @ts-expect-error/m.test(source);
  return { exact, rejects: expectsError || calls.some(isNegated) };
}
