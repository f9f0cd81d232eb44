import { MapMode, type ChangeDesc } from "@codemirror/state";
import { readLines } from "../../../tools/compiler/notation.js";

/** The offset of each `^?`. */
const queriesIn = (code: string): number[] =>
  readLines(code).flatMap(({ query, from, text }) =>
    query ? from + text.indexOf("^?") : [],
  );

/** Which `^?` of `after` the one at `index` of `before` has become, unless it is gone. */
export function followQuery(
  index: number,
  before: string,
  after: string,
  changes: ChangeDesc,
): number | undefined {
  const old = queriesIn(before);
  const now = queriesIn(after);
  const offset = old[index];
  if (offset === undefined) return index;
  const moved = changes.mapPos(offset, 1, MapMode.TrackAfter);
  if (moved !== null && now.includes(moved)) return now.indexOf(moved);
  // Pasting a new version over the whole text removes every `^?`, and puts it back.
  return now.length === old.length ? index : undefined;
}
