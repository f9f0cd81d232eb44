import { Site, type Holder } from "../site.js";
import type { Extreme } from "../step.js";
import { guardsOf } from "./guards.js";
import { routesIn, typesAt, type Route } from "./route.js";
import { unopenedMember } from "./unopened.js";

/** A site whose value has the quarry, at the end of `route`. */
export interface Lead {
  readonly site: Site;
  readonly route: Route;
}

/** The routes in a holder that may lead to the quarry, the surest first. */
function* routesInHolder(from: Lead, { site, at }: Holder): Generator<Route[]> {
  const { session, type } = from.site;
  yield (at?.() ?? []).map((start) => [...start, ...from.route]);
  yield [from.route];
  // Failing that, look for the value itself, or for the part that has the quarry.
  for (const skipped of from.route.length > 0 ? [0, 1] : [0]) {
    const carriers = typesAt(session, type, from.route.slice(0, skipped));
    yield routesIn(session, site.type, (part) => carriers.includes(part)).map(
      (start) => [...start, ...from.route.slice(skipped)],
    );
  }
}

/** The sites that a site's quarry may have come from. The compiler confirms each. */
export function* leadsOf(from: Lead, is: Extreme): Generator<Lead> {
  const { session, shape, parts } = from.site;
  const [key, ...rest] = from.route;
  const isQuarry = (type: Site["type"]): boolean =>
    session.values.extremeOf(type) === is;
  const confirmed = (site: Site, routes: readonly Route[]): Lead[] =>
    // Each part of `any` is `any`, and the same goes for `never`.
    isQuarry(site.type)
      ? [{ site, route: [] }]
      : routes
          .filter((route) => typesAt(session, site.type, route).some(isQuarry))
          .map((route) => ({ site, route }));

  function inHolder(holder: Holder): Lead[] {
    for (const routes of routesInHolder(from, holder)) {
      const leads = confirmed(holder.site, routes);
      if (leads.length > 0) return leads;
    }
    return [];
  }

  function* direct(): Generator<Lead> {
    for (const site of key === undefined ? [] : (shape.member?.(key) ?? [])) {
      // What an async function returns is one level further in than its result.
      yield* confirmed(site, [rest, rest.slice(1)]).slice(0, 1);
    }
    const feeders =
      shape.feeders?.() ?? parts.filter(({ place }) => place.role !== "error");
    for (const feeder of [...feeders, ...guardsOf(from.site)]) {
      yield* feeder instanceof Site
        ? confirmed(feeder, [from.route])
        : inHolder(feeder);
    }
  }

  let hasLeads = false;
  for (const lead of direct()) {
    hasLeads = true;
    yield lead;
  }
  if (key === undefined || (hasLeads && shape.kind !== "parameter")) return;
  for (const site of unopenedMember(from.site, key)) {
    yield* confirmed(site, [rest]);
  }
}
