import ts from "typescript";
import type { ConditionalRoot } from "./internals.js";
import { lineOf } from "./source.js";
import type { Bill } from "./step.js";

/** The code that a type was made from. Unions, `T[K]` and the like keep none. */
function codeFor(type: ts.Type): ts.Node | undefined {
  const { root, declaration, node } = type as {
    root?: ConditionalRoot;
    declaration?: ts.Node;
    node?: ts.Node;
  };
  // A reference to an interface has the interface's symbol, but is not its work.
  const isAnonymous =
    type.flags & ts.TypeFlags.Object &&
    (type as ts.ObjectType).objectFlags & ts.ObjectFlags.Anonymous;
  const symbol = isAnonymous ? type.symbol : type.aliasSymbol;
  return root?.node ?? declaration ?? node ?? symbol?.declarations?.[0];
}

function isBillable(node: ts.Node): boolean {
  if (ts.isSourceFile(node)) return true;
  const { parent } = node;
  return (
    ts.isTypeAliasDeclaration(node) ||
    ts.isVariableDeclaration(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassDeclaration(node) ||
    ts.isSourceFile(parent)
  );
}

function billOf(payer: ts.Node, instantiations: number): Bill {
  const name = ts.getNameOfDeclaration(payer as ts.Declaration);
  return {
    name: name && ts.isIdentifier(name) ? name.text : "(statement)",
    ...lineOf(name ?? payer),
    instantiations,
  };
}

/** Bills each instantiation that the compiler counts to one declaration. */
export class Ledger {
  private readonly counts = new Map<ts.Node, number>();
  private readonly payers = new Map<ts.Node, ts.Node>();
  /** By depth: who pays for a type that has no code of its own. */
  private readonly open: ts.Node[] = [];

  /** `fallback` pays for work that the compiler does outside any node. */
  constructor(private readonly fallback: ts.Node) {}

  counting(type: ts.Type, depth: number, checked: ts.Node | undefined): void {
    const around = depth > 0 ? this.open[depth] : checked;
    const payer = this.payerOf(codeFor(type) ?? around ?? this.fallback);
    this.open[depth + 1] = payer;
    this.counts.set(payer, (this.counts.get(payer) ?? 0) + 1);
  }

  /** A tail call enters another conditional with no instantiation of its own. */
  tailCalled({ node }: ConditionalRoot, depth: number): void {
    this.open[depth] = node;
  }

  /** Dearest first. */
  bills(): Bill[] {
    return Array.from(this.counts, ([payer, count]) =>
      billOf(payer, count),
    ).sort((one, other) => other.instantiations - one.instantiations);
  }

  private payerOf(node: ts.Node): ts.Node {
    const payer =
      this.payers.get(node) ??
      ts.findAncestor(ts.getParseTreeNode(node), isBillable) ??
      this.fallback;
    this.payers.set(node, payer);
    return payer;
  }
}
