import type ts from "typescript";
import { firstRounds } from "../runaways.js";
import { Scope } from "../scope.js";
import type { Shape, Site } from "../site.js";
import type { Binding } from "../step.js";
import { listed } from "../words.js";
import { loopOf } from "./loop.js";
import type { Alias } from "./references.js";
import { operandOf, typePlace, type Written } from "./type.js";

/** The aliases that a call in tail position would come back to. */
export type OpenLoops = ReadonlySet<ts.Symbol>;

export interface Reference {
  readonly symbol: ts.Symbol;
  readonly declaration: Alias;
  readonly given: readonly ts.TypeNode[];
}

/** One use of an alias, with its arguments. */
export interface Use {
  readonly symbol: ts.Symbol;
  readonly site: Site;
  readonly parameters: readonly ts.Type[];
  readonly values: () => readonly ts.Type[];
  readonly bindings: () => Binding[];
  /** The loops that a tail call in the body can go on with: this alias's, and those around it. */
  readonly loops: OpenLoops;
  /** Makes the step of the alias's body, as a part of `parent`. */
  readonly body: (parent: Site, loops: OpenLoops) => Site;
}

const uses = new WeakMap<Site, Use>();

/** The use of an alias that an opened site stands for. */
export function useAt(site: Site): Use | undefined {
  return uses.get(site);
}

export function aliasShape(
  site: Site,
  { scope, loops, direct }: Written,
  { symbol, declaration, given }: Reference,
): Shape {
  const { checker, internals, values } = site.session;
  checker.getDeclaredTypeOfSymbol(symbol);
  const parameters = internals.getSymbolLinks(symbol).typeParameters ?? [];
  const declared = declaration.typeParameters ?? [];
  const least = declared.filter((each) => !each.default).length;
  if (given.length < least || given.length > parameters.length) {
    // The compiler forgets the parameters of an alias that is circular.
    const fault =
      parameters.length < declared.length
        ? "is defined in terms of itself"
        : "is given the wrong number of type arguments";
    const explanation = `\`${symbol.name}\` ${fault}, which is an error.`;
    return { kind: "leaf", facts: () => ({ explanation, notable: true }) };
  }

  const filled = internals.fillMissingTypeArguments(
    given.map((node) => internals.getTypeFromTypeNode(node)),
    parameters,
    least,
  );
  const stages =
    parameters.length > 0
      ? [internals.createTypeMapper(parameters, filled), ...scope.stages]
      : scope.stages;
  // An alias that is declared inside a generic function sees its parameters.
  const givers = new Map(scope.givers);
  const inner = new Scope(internals, stages, givers);
  const argumentSites = declared.flatMap(
    ({ name, default: fallback }, index) => {
      const [node, parameter] = [given[index] ?? fallback, parameters[index]];
      if (!node || !parameter) return [];
      const argument =
        node === fallback
          ? operandOf(site, node, inner, `default ${name.text}`)
          : operandOf(site, node, scope, `argument ${name.text}`);
      givers.set(parameter, argument);
      return [argument];
    },
  );

  const use: Use = {
    symbol,
    site,
    parameters,
    values: () => filled.map((type) => scope.apply(type)),
    bindings: () =>
      parameters.map((parameter, index) => ({
        ...values.binding(parameter, inner.apply(parameter)),
        ...(index >= given.length && { by: "default" }),
      })),
    loops: new Set(loops).add(symbol),
    body: (parent, open) =>
      parent.part(
        typePlace("result", {
          node: declaration.type,
          scope: inner,
          loops: open,
          direct,
        }),
      ),
  };
  uses.set(site, use);

  const shape = (kind: Shape["kind"], explanation: string): Shape => ({
    kind,
    parts: () => argumentSites,
    feeders: () => [],
    facts: () => ({
      explanation,
      arguments: use.bindings(),
      ...(kind === "repeat" && { notable: true }),
    }),
  });
  if (loops?.has(symbol) && parameters.length > 0) {
    return shape(
      "next",
      `\`${symbol.name}\` calls itself as its last act, so this starts the next round of the loop.`,
    );
  }
  // A recursive object type, such as a tree, would otherwise open without end.
  const earlier = earlierUses(use);
  if (earlier.some((other) => hasSameArguments(use, other))) {
    return shape(
      "repeat",
      `\`${symbol.name}\` is already open further up, with the same arguments.`,
    );
  }
  // A name that cannot be found is an error too, but one that lies at a finite depth.
  const isEndless = (): boolean =>
    internals.isErrorType(site.type) && !site.type.aliasSymbol;
  if (earlier.length >= firstRounds && isEndless()) {
    return shape(
      "repeat",
      `\`${symbol.name}\` goes on calling itself, and the compiler could not work out any of the calls.`,
    );
  }
  const body = use.body(site, use.loops);
  const tail = loopOf(use, body) ?? body;
  const names = declared.map(({ name }) => name.text);
  return {
    ...shape(
      "alias",
      names.length > 0
        ? `\`${symbol.name}\` is an alias. Its definition is evaluated with ${listed(names)} filled in.`
        : `\`${symbol.name}\` is an alias, so it has the value of its definition.`,
    ),
    tail,
    parts: () => [...argumentSites, tail],
    feeders: () => [tail],
  };
}

/** The uses of the same alias whose bodies this use is inside. */
function earlierUses({ site, symbol }: Use): Use[] {
  const line = [site, ...site.ancestors()];
  return line.flatMap(({ place, parent }) => {
    const use = place.role === "result" && parent && uses.get(parent);
    return use && use.symbol === symbol ? [use] : [];
  });
}

function hasSameArguments(one: Use, other: Use): boolean {
  const before = other.values();
  return one.values().every((type, index) => type === before[index]);
}
