import { limitOf } from "../limit.js";
import type { Site } from "../site.js";
import { labelOf, sourceOf } from "../source.js";
import type { Extreme, Origin } from "../step.js";
import { circleAt } from "./circle.js";
import { leadsOf, type Lead } from "./leads.js";
import { quarryOf } from "./quarry.js";
import { routeText } from "./route.js";
import { causeAt, deadEndAt, loneTestAbove } from "./words.js";

/** Enough for a loop of the greatest length, with many steps in each round. */
const mostVisits = 50_000;
/** One that is only a part of a value is often meant, and has no cause to find. */
const mostVisitsForPart = 1000;

interface Trail {
  /** From the start to the end. */
  readonly leads: readonly Lead[];
  /** Absent if the end only passed the quarry on. */
  readonly cause?: string;
  /** Set if the search ran into its limit, which is this many steps. */
  readonly stoppedAfter?: number;
}

/** Searches depth first for a site that made the quarry. Else, the longest trail. */
function trailFrom(start: Lead, is: Extreme): Trail {
  const seen = new Map<Site, Set<string>>();
  const open: { lead: Lead; next: Iterator<Lead>; isEnd: boolean }[] = [];
  let longest: Lead[] = [];

  function enter(lead: Lead): void {
    const routes = seen.get(lead.site) ?? new Set();
    if (routes.has(lead.route.join())) return;
    seen.set(lead.site, routes.add(lead.route.join()));
    // Below the place where the compiler gave up, every value is that same error.
    const isLast = limitOf(lead.site) ?? circleAt(lead, is);
    const next = isLast ? [].values() : leadsOf(lead, is);
    open.push({ lead, next, isEnd: true });
  }

  enter(start);
  const most =
    start.site.session.mostSearched ??
    (start.route.length > 0 ? mostVisitsForPart : mostVisits);
  let visits = 1;
  for (let last = open.at(-1); last; last = open.at(-1)) {
    const { site } = last.lead;
    const next = site.work(() => last.next.next());
    if (!next.done) {
      if (++visits > most)
        return { leads: open.map(({ lead }) => lead), stoppedAfter: most };
      last.isEnd = false;
      enter(next.value);
      continue;
    }
    const cause = last.isEnd
      ? site.work(() => causeAt(last.lead, is))
      : undefined;
    if (cause) return { leads: open.map(({ lead }) => lead), cause };
    if (open.length > longest.length) longest = open.map(({ lead }) => lead);
    open.pop();
  }
  return { leads: longest.length > 0 ? longest : [start] };
}

/** Follows a `never`, an `any` or an `unknown` back, past each step that only passed it on. */
export function originOf(start: Site): Origin | undefined {
  const { session } = start;
  const quarry = start.work(() => quarryOf(start));
  if (!quarry) return undefined;
  const { is, route } = quarry;
  const first = { site: start, route };
  const { leads, cause, stoppedAfter } = trailFrom(first, is);
  const end = leads.at(-1) ?? first;
  const { site } = end;
  const entry = site.isOwn
    ? undefined
    : leads.findLast((lead) => lead.site.isOwn)?.site;
  const test = loneTestAbove(site);
  return site.work(() => ({
    is,
    ...(route.length > 0 && { at: routeText(session, start.type, route) }),
    path: site.path,
    isCause: cause !== undefined,
    explanation: cause ?? deadEndAt(end, is, stoppedAfter),
    reason: test?.shape.facts().test?.reason ?? [],
    rules: (test ?? site).shape.rules?.() ?? [],
    source: sourceOf(circleAt(end, is)?.site ?? site),
    ...(entry && {
      entry: {
        path: entry.path,
        label: labelOf(entry),
        source: sourceOf(entry),
      },
    }),
  }));
}
