import type ts from "typescript";
import { Scope } from "../scope.js";
import type { Shape, Site } from "../site.js";
import type { Binding } from "../step.js";
import { listed } from "../words.js";
import { loopOf } from "./loop.js";
import { operandOf, typePlace, type Written } from "./type.js";

/** The aliases that a call in tail position would come back to. */
export type OpenLoops = ReadonlySet<ts.Symbol>;

export interface Reference {
  readonly symbol: ts.Symbol;
  readonly declaration: ts.TypeAliasDeclaration;
  readonly given: readonly ts.TypeNode[];
}

/** One use of an alias, with its arguments. */
export interface Use {
  readonly symbol: ts.Symbol;
  readonly site: Site;
  readonly parameters: readonly ts.Type[];
  readonly values: () => readonly ts.Type[];
  readonly bindings: () => Binding[];
  /** Makes the step of the alias's body, as a part of `parent`. */
  readonly body: (parent: Site) => Site;
}

const uses = new WeakMap<Site, Use>();

/** The use of an alias that an opened site stands for. */
export function useAt(site: Site): Use | undefined {
  return uses.get(site);
}

export function aliasShape(
  site: Site,
  { scope, loops }: Written,
  { symbol, declaration, given }: Reference,
): Shape {
  const { checker, internals, values } = site.session;
  checker.getDeclaredTypeOfSymbol(symbol);
  const parameters = internals.getSymbolLinks(symbol).typeParameters ?? [];
  const declared = declaration.typeParameters ?? [];
  const least = declared.filter((each) => !each.default).length;
  if (given.length < least || given.length > parameters.length) {
    const explanation = `\`${symbol.name}\` is given the wrong number of type arguments, which is an error.`;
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
    body: (parent) =>
      parent.part(
        typePlace("result", {
          node: declaration.type,
          scope: inner,
          loops: new Set(loops).add(symbol),
        }),
      ),
  };
  uses.set(site, use);

  const shape = (kind: Shape["kind"], explanation: string): Shape => ({
    kind,
    parts: () => argumentSites,
    feeders: () => [],
    facts: () => ({ explanation, arguments: use.bindings() }),
  });
  if (loops?.has(symbol) && parameters.length > 0) {
    return shape(
      "next",
      `\`${symbol.name}\` calls itself as its last act, so this starts the next round of the loop.`,
    );
  }
  if (isRepeat(use)) {
    return shape(
      "repeat",
      `\`${symbol.name}\` is already open further up, with the same arguments.`,
    );
  }
  const body = use.body(site);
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

/** A recursive object type, such as a tree, would otherwise open without end. */
function isRepeat({ site, symbol, values }: Use): boolean {
  let below = site;
  for (const ancestor of site.ancestors()) {
    const earlier = below.place.role === "result" && uses.get(ancestor);
    below = ancestor;
    if (!earlier || earlier.symbol !== symbol) continue;
    const before = earlier.values();
    if (values().every((type, index) => type === before[index])) return true;
  }
  return false;
}
