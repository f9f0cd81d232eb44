import { distance } from "fastest-levenshtein";
import { misfitsOf } from "../errors/misfits.js";
import type { Site } from "../site.js";
import type { Misfit } from "../step.js";

/** To rank a member takes a comparison of all its parts. */
const mostRanked = 500;

export interface Nearest {
  readonly member: Site;
  readonly misfits: readonly Misfit[];
}

/** Of the members of a distribution that all failed its test, the one that came closest. */
export function nearestOf({ session, parts }: Site): Nearest | undefined {
  const ranked = [];
  for (const member of parts.slice(0, mostRanked)) {
    const failure = member.shape.failure?.();
    if (!failure) return undefined;
    const misfits = misfitsOf(session, failure);
    // A value that is wrong as a whole, or lacks a part, is further than a wrong part.
    const faults = misfits.reduce(
      (sum, { path, problem }) =>
        sum + (path ? (problem.endsWith("missing") ? 2 : 1) : 1000),
      0,
    );
    const spelling = misfits.reduce((sum, { problem }) => {
      const [, wanted = "", got = ""] =
        /^expected (.*), got (.*)$/.exec(problem) ?? [];
      return (
        sum + distance(wanted, got) / Math.max(wanted.length, got.length, 1)
      );
    }, 0);
    ranked.push({ member, misfits, faults, spelling });
  }
  return ranked.sort(
    (one, other) => one.faults - other.faults || one.spelling - other.spelling,
  )[0];
}
