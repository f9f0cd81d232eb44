import ts from "typescript";
import { rangeWithComments } from "../declarations/comments.js";
import { nodesOf } from "../compiler/syntax.js";
import { isLookedUp, symbolOf } from "../declarations/identifiers.js";
import type { BoundFile } from "../declarations/single-file.js";
import { declaredBy, hasModifier } from "../compiler/top-level.js";
import type { Edit } from "./edits.js";

const marker = `
/**
 * Under \`noUnusedLocals\`, a declaration that only has to compile is an error,
 * and one that must not compile fails for the wrong reason. This uses them.
 */
declare function markUsed<_Declaration>(): void;
`;

function isOnlyWritten(node: ts.Identifier): boolean {
  const { parent } = node;
  return (
    ts.isBinaryExpression(parent) &&
    parent.left === node &&
    parent.operatorToken.kind === ts.SyntaxKind.EqualsToken
  );
}

/** The symbols that are read somewhere outside their own declarations. */
function usedSymbols({ file, checker }: BoundFile): Set<ts.Symbol> {
  const used = new Set<ts.Symbol>();
  for (const node of nodesOf(file).filter(ts.isIdentifier)) {
    if (!isLookedUp(node) || isOnlyWritten(node)) continue;
    const symbol = symbolOf(checker, node);
    const isInside = symbol?.declarations?.some(
      ({ pos, end }) => pos <= node.pos && node.end <= end,
    );
    if (symbol && !isInside) used.add(symbol);
  }
  return used;
}

/** A type that mentions a declared name. `never` meets every constraint. */
function mentionOf({ text, parent }: ts.Identifier): string {
  if (
    !ts.isTypeAliasDeclaration(parent) &&
    !ts.isInterfaceDeclaration(parent)
  ) {
    return `typeof ${text}`;
  }
  const required = parent.typeParameters?.filter((one) => !one.default) ?? [];
  const list = required.map(() => "never").join(", ");
  return list === "" ? text : `${text}<${list}>`;
}

/** The insertions after which a type test has no unused declaration. */
export function unusedMarks(bound: BoundFile): Edit[] {
  const { file, checker } = bound;
  const used = usedSymbols(bound);
  const isUnused = (name: ts.Identifier): boolean => {
    const symbol = checker.getSymbolAtLocation(name);
    // Nothing may stand between overloads, so only the last one is marked.
    return symbol?.declarations?.at(-1) === name.parent && !used.has(symbol);
  };
  const marks = nodesOf(file)
    .flatMap((node) =>
      ts.isBlock(node) || ts.isSourceFile(node) ? [...node.statements] : [],
    )
    .filter((statement) => !hasModifier(statement, ts.SyntaxKind.ExportKeyword))
    .flatMap((statement) =>
      declaredBy(statement)
        .filter(isUnused)
        .map((name) => {
          const { end } = rangeWithComments(statement);
          const start = file.getLineAndCharacterOfPosition(
            statement.getStart(),
          );
          const indent = " ".repeat(start.character);
          const text = `\n${indent}markUsed<${mentionOf(name)}>();`;
          return { pos: end, end, text };
        }),
    );
  const footer = { pos: file.end, end: file.end, text: marker };
  return marks.length === 0 ? [] : [...marks, footer];
}
