import ts from "typescript";
import type { ConditionalRoot } from "./internals.js";
import { lineOf } from "./source.js";
import type { Bill, Line } from "./step.js";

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

/** Sums the entries of one name and line, and puts the dearest first. */
function tallied<Entry extends Line & { readonly instantiations: number }>(
  entries: readonly Entry[],
  merge: (one: Entry, other: Entry) => Partial<Entry> = () => ({}),
): Entry[] {
  const byKey = new Map<string, Entry>();
  for (const entry of entries) {
    const key = [entry.file, entry.line, (entry as Partial<Bill>).name].join();
    const earlier = byKey.get(key);
    byKey.set(
      key,
      earlier
        ? {
            ...earlier,
            ...merge(earlier, entry),
            instantiations: earlier.instantiations + entry.instantiations,
          }
        : entry,
    );
  }
  return [...byKey.values()].sort(
    (one, other) => other.instantiations - one.instantiations,
  );
}

export function mergedBills(bills: readonly Bill[]): Bill[] {
  return tallied(bills, (one, other) => ({
    uses: tallied([...one.uses, ...other.uses]),
  }));
}

function billOf(payer: ts.Node, counts: ReadonlyMap<ts.Node, number>): Bill {
  const name = ts.getNameOfDeclaration(payer as ts.Declaration);
  const uses = Array.from(counts, ([node, instantiations]) => ({
    ...lineOf(node),
    instantiations,
  }));
  return {
    name: name && ts.isIdentifier(name) ? name.text : "(statement)",
    ...lineOf(name ?? payer),
    instantiations: uses.reduce((sum, use) => sum + use.instantiations, 0),
    uses: tallied(uses),
  };
}

/** Bills each instantiation that the compiler counts to one declaration. */
export class Ledger {
  /** By payer, and then by the node that was being checked. */
  private readonly counts = new Map<ts.Node, Map<ts.Node, number>>();
  private readonly payers = new Map<ts.Node, ts.Node>();
  /** By depth: who pays for a type that has no code of its own. */
  private readonly open: ts.Node[] = [];

  /** `fallback` pays for work that the compiler does outside any node. */
  constructor(private readonly fallback: ts.Node) {}

  counting(type: ts.Type, depth: number, checked: ts.Node | undefined): void {
    const around = depth > 0 ? this.open[depth] : checked;
    const payer = this.payerOf(codeFor(type) ?? around ?? this.fallback);
    this.open[depth + 1] = payer;
    const counts = this.counts.get(payer) ?? new Map<ts.Node, number>();
    // The compiler also checks nodes that it makes up, which have no line.
    const user = checked && checked.pos >= 0 ? checked : payer;
    this.counts.set(payer, counts.set(user, (counts.get(user) ?? 0) + 1));
  }

  /** A tail call enters another conditional with no instantiation of its own. */
  tailCalled({ node }: ConditionalRoot, depth: number): void {
    this.open[depth] = node;
  }

  /** Dearest first. */
  bills(): Bill[] {
    return mergedBills(
      Array.from(this.counts, ([payer, counts]) => billOf(payer, counts)),
    );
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
