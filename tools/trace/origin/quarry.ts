import type { Site } from "../site.js";
import type { Extreme } from "../step.js";
import { routesIn, type Route } from "./route.js";

/** A `never`, an `any` or an `unknown`, and where it is in a step's value. */
export interface Quarry {
  readonly is: Extreme;
  readonly route: Route;
}

/** `(...args: any[]) => void` and the like are meant as they are written. */
const isNoParameter = (key: string): boolean => !/^\(\d/.test(key);

/** What "Where did this come from?" would ask of a step: its value, or else a part. */
export function quarryOf(site: Site): Quarry | undefined {
  const { session, type } = site;
  const { values } = session;
  const whole = values.extremeOf(type);
  if (whole) return { is: whole, route: [] };
  // To search a value evaluates it, so only the first step is searched on a guess.
  const isLikely =
    !site.parent || /\b(?:any|never)\b/.test(values.of(type).text);
  if (!isLikely) return undefined;
  for (const is of ["any", "never"] as const) {
    const isWanted = (part: typeof type): boolean =>
      values.extremeOf(part) === is;
    const [route] = routesIn(session, type, isWanted, isNoParameter);
    if (route) return { is, route };
  }
  return undefined;
}
