import { declarationsOf, nameOf } from "../../../tools/mutation/mutants.js";
import type { Excuse } from "../../../tools/mutation/review.js";

export interface Mark extends Excuse {
  readonly line: number;
}

export const markLead = "// equivalent mutant: ";

/** The comments above a file's declarations that say a mutant means the same. */
export function marksOf(file: string, source: string): Mark[] {
  return declarationsOf(file, source).flatMap((statement) => {
    const { pos } = statement;
    const above = source.slice(pos, statement.getStart());
    return Array.from(
      above.matchAll(new RegExp(`${markLead}(.*)`, "g")),
      (match) => {
        const [change = "", ...reason] = (match[1] ?? "").split(/ --(?: |$)/);
        return {
          line: source.slice(0, pos + match.index).split("\n").length,
          mutant: `${nameOf(statement)}: ${change.trim()}`,
          reason: reason.join(" -- ").trim(),
        };
      },
    );
  });
}
