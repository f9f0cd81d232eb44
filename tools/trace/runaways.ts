import ts from "typescript";
import { deferredOn } from "./deferred.js";
import type { ConditionalRoot, Internals, Mapper } from "./internals.js";
import type { Exhausted } from "./observer.js";
import type { Limit } from "./step.js";
import type { Values } from "./values.js";
import { listed } from "./words.js";

/** An alias that the compiler is in the middle of. */
interface Frame {
  readonly depth: number;
  readonly alias: ts.Symbol;
  readonly aliasArguments: readonly ts.Type[];
  readonly mapper: Mapper;
}

interface Runaway {
  readonly exhausted: Exhausted;
  readonly frames: readonly Frame[];
}

/** How many rounds are shown of a recursion on which the compiler gave up. */
export const firstRounds = 5;

const causes: Record<Exhausted, string> = {
  rounds: "after 1,000 tail calls in a row",
  depth: "100 instantiations deep",
  count: "after 5,000,000 instantiations",
};

/** Follows the compiler's stack of aliases, and keeps it at each TS2589. */
export class Runaways {
  private readonly stack: Frame[] = [];
  /** By the step that was being worked out, or else by the node that was being checked. */
  private readonly blamed = new Map<object, Runaway>();
  private suspect: object | undefined;

  constructor(
    private readonly internals: Internals,
    private readonly values: Values,
  ) {}

  get happened(): boolean {
    return this.blamed.size > 0;
  }

  instantiating(type: ts.Type, mapper: Mapper, depth: number): void {
    this.leave(depth + 1);
    // A conditional reports itself in `testing`, which also sees tail calls.
    if (type.flags & ts.TypeFlags.Conditional) return;
    this.enter(type, mapper, depth + 1);
  }

  testing(
    root: ConditionalRoot,
    mapper: Mapper | undefined,
    depth: number,
    tailCalls: number,
  ): void {
    if (!root.aliasSymbol) return;
    this.leave(tailCalls > 0 ? depth + 1 : depth);
    if (mapper) this.enter(root, mapper, depth);
  }

  gaveUp(exhausted: Exhausted, node: ts.Node | undefined): void {
    const culprit = this.suspect ?? node;
    if (!culprit || this.blamed.has(culprit)) return;
    this.blamed.set(culprit, { exhausted, frames: [...this.stack] });
  }

  blaming<Result>(suspect: object, task: () => Result): Result {
    const outer = this.suspect;
    this.suspect = suspect;
    this.stack.length = 0;
    const result = task();
    this.suspect = outer;
    return result;
  }

  /** What repeated, if the compiler gave up while it worked on this step or node. */
  limitAt(culprit: object): Limit | undefined {
    const runaway = this.blamed.get(culprit);
    return runaway && this.limitOf(runaway);
  }

  /** The same, for a use of an alias on which the compiler gave up somewhere else. */
  limitFor(alias: ts.Symbol, given: readonly ts.Type[]): Limit | undefined {
    const isThatUse = (frame: Frame): boolean =>
      frame.alias === alias &&
      this.argumentsOf(frame).every((type, index) => type === given[index]);
    const runaway = [...this.blamed.values()].find(({ frames }) =>
      frames.slice(0, firstRounds).some(isThatUse),
    );
    return runaway && this.limitOf(runaway);
  }

  private argumentsOf({ aliasArguments, mapper }: Frame): ts.Type[] {
    return aliasArguments.map((type) =>
      this.internals.instantiateType(type, mapper),
    );
  }

  private limitOf({ exhausted, frames }: Runaway): Limit {
    const rounds = mostRepeated(frames);
    const [first, second] = rounds;
    const chain =
      first && second
        ? frames.slice(frames.indexOf(first), frames.indexOf(second))
        : [];
    const names = chain.map(({ alias }) => alias.name);
    const given = rounds
      .slice(0, second ? firstRounds : 0)
      .map((frame) => this.argumentsOf(frame));
    const { typeParameters = [] } = first
      ? this.internals.getSymbolLinks(first.alias)
      : {};
    const isGeneric = deferredOn(this.internals, given[0] ?? []).length > 0;
    const when = isGeneric
      ? " It did so in the definition itself, before any argument was known."
      : "";
    return {
      explanation: `The compiler gave up ${causes[exhausted]}, with error TS2589. ${repetition(names)}${when} What it could not finish becomes \`any\`.`,
      chain: names,
      rounds: given
        .slice(0, isGeneric ? 1 : undefined)
        .map((types) =>
          typeParameters.map((parameter, index) =>
            this.values.binding(parameter, types[index] ?? parameter),
          ),
        ),
    };
  }

  private enter(
    named: Pick<ts.Type, "aliasSymbol" | "aliasTypeArguments">,
    mapper: Mapper,
    depth: number,
  ): void {
    const { aliasSymbol: alias, aliasTypeArguments: aliasArguments } = named;
    if (alias && aliasArguments) {
      this.stack.push({ depth, alias, aliasArguments, mapper });
    }
  }

  private leave(depth: number): void {
    while ((this.stack.at(-1)?.depth ?? -1) >= depth) this.stack.pop();
  }
}

/** The frames of the alias that occurs most. Of two that take turns, the outer. */
function mostRepeated(frames: readonly Frame[]): Frame[] {
  const byAlias = new Map<ts.Symbol, Frame[]>();
  for (const frame of frames) {
    const own = byAlias.get(frame.alias) ?? [];
    own.push(frame);
    byAlias.set(frame.alias, own);
  }
  return [...byAlias.values()].reduce(
    (most, own) => (own.length > most.length ? own : most),
    [],
  );
}

function repetition([first, ...others]: readonly string[]): string {
  if (!first) return "No alias repeats: the type is simply too large.";
  const way = others.length > 0 ? `, by way of ${listed(others)}` : "";
  return `\`${first}\` keeps calling itself${way}.`;
}
