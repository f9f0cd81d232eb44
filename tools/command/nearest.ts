import { distance } from "fastest-levenshtein";

/** Up to three candidates that `name` may be a misspelling of, best first. */
export function nearest(name: string, candidates: Iterable<string>): string[] {
  const plain = (text: string): string => text.toLowerCase().replace(/\W/g, "");
  const wanted = plain(name);
  const ranked = Array.from(new Set(candidates), (candidate) => {
    const edits = distance(wanted, plain(candidate));
    const isPart = wanted.length > 2 && plain(candidate).includes(wanted);
    return { candidate, cost: isPart ? Math.min(edits, 2) : edits };
  }).sort((a, b) => a.cost - b.cost);
  const best = ranked[0]?.cost ?? 0;
  return ranked
    .filter(({ cost }) => cost <= best + 2)
    .slice(0, 3)
    .map(({ candidate }) => candidate);
}

/** A sentence that offers the nearest candidates, with a space before it. */
export function didYouMean(name: string, candidates: Iterable<string>): string {
  const names = nearest(name, candidates);
  if (names.length === 0) return "";
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" });
  return ` Did you mean ${list.format(names)}?`;
}
