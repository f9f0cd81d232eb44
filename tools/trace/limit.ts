import type { Site } from "./site.js";
import type { Limit } from "./step.js";
import { useAt } from "./steps/alias.js";

/** The TS2589 that a step ran into, if it did. */
export function limitOf(site: Site): Limit | undefined {
  const { session, place, shape, type } = site;
  const { internals, runaways } = session;
  const own = runaways.limitAt(site) ?? runaways.limitAt(place.node);
  if (own || shape.kind !== "alias" || !internals.isErrorType(type)) return own;
  // The compiler remembers a failure, and reports it only at the first use.
  const use = useAt(site);
  return use && runaways.limitFor(use.symbol, use.values());
}
