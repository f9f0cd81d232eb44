import type { Mutant } from "../../../tools/mutation/mutants.js";
import { review } from "../../../tools/mutation/review.js";
import { countsOf } from "../../../tools/mutation/tally.js";
import type { Fate, Subject } from "../../../tools/mutation/trial.js";
import { paragraphs } from "../print/report.js";
import type { Style } from "../print/style.js";
import { markLead, marksOf } from "./marks.js";
import type { Plan } from "./plan.js";

interface Survivor {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly change: string;
  /** The whole lines that differ. */
  readonly before: readonly string[];
  readonly after: readonly string[];
}

/** What `--json` prints. */
export interface MutationReport {
  readonly typescript: string;
  readonly tests: readonly string[];
  readonly survivors: readonly Survivor[];
  readonly counts: {
    readonly caught: number;
    readonly neverEnded: number;
    readonly survived: number;
    readonly equivalent: number;
    readonly doesNotCompile: number;
  };
  /** The percentage of detected mutants among those and the survivors, if there are any. */
  readonly score: number | null;
  readonly caveats: readonly string[];
}

function survivorOf(
  { source }: Subject,
  file: string,
  mutant: Mutant,
): Survivor {
  const [before = [], after = []] = [source, mutant.source].map((text) =>
    text.split(/\r?\n/),
  );
  const start = before.findIndex((line, at) => line !== after[at]);
  while (
    Math.min(before.length, after.length) > start &&
    before.at(-1) === after.at(-1)
  ) {
    before.pop();
    after.pop();
  }
  const { line, column, change } = mutant;
  return {
    file,
    line,
    column,
    change,
    before: before.slice(start),
    after: after.slice(start),
  };
}

export function reportOf(
  { subjects, version, caveats }: Plan,
  verdicts: ReadonlyMap<Mutant, Fate>,
  style: Style,
): MutationReport {
  const reviews = subjects.map((subject) => {
    const file = style.path(subject.file);
    const { unexplained, stale } = review(
      subject.mutants,
      verdicts,
      marksOf(subject.file, subject.source),
    );
    return {
      survivors: unexplained.map((mutant) => survivorOf(subject, file, mutant)),
      notes: stale.map(
        ({ line }) =>
          `${file}:${line}: This mark names no survivor. Remove it, or copy the change's text again.`,
      ),
    };
  });
  const survivors = reviews.flatMap((each) => each.survivors);
  const counts = countsOf(verdicts.values());
  const detected = counts.caught + counts["never ended"];
  const judged = detected + survivors.length;
  const tests = subjects.flatMap(({ rounds }) =>
    rounds.flatMap((round) => round.tests),
  );
  return {
    typescript: version,
    tests: [...new Set(tests)].map((test) => style.path(test)),
    survivors,
    counts: {
      caught: counts.caught,
      neverEnded: counts["never ended"],
      survived: survivors.length,
      equivalent: counts.survived - survivors.length,
      doesNotCompile: counts["does not compile"],
    },
    // Rounded down, so that only a run with no survivor has 100.
    score: judged > 0 ? Math.floor((1000 * detected) / judged) / 10 : null,
    caveats: [...caveats, ...reviews.flatMap((each) => each.notes)],
  };
}

const mostLines = 4;

function side(sign: string, lines: readonly string[]): string[] {
  const shown =
    lines.length > mostLines ? [...lines.slice(0, mostLines - 1), "…"] : lines;
  return shown.map((line) => `${sign} ${line}`);
}

export function reportText(
  { typescript, tests, survivors, counts, score, caveats }: MutationReport,
  style: Style,
): string {
  const [first] = survivors;
  const rows = [
    [counts.caught, "caught by a test"],
    [counts.neverEnded, "never ended, which counts as caught"],
    [counts.survived, "survived"],
    [counts.equivalent, "marked as equivalent"],
    [counts.doesNotCompile, "did not compile, which counts for nothing"],
  ] as const;
  const judges =
    tests.length === 1 ? String(tests[0]) : `${tests.length} test files`;
  return paragraphs([
    ...survivors.map(({ file, line, column, change, before, after }) => [
      `${style.paint("cyan", `${file}:${line}:${column}`)} ${change}`,
      ...side("-", before).map((text) => style.paint("red", text)),
      ...side("+", after).map((text) => style.paint("green", text)),
    ]),
    first
      ? [
          ...style.prose(
            "Catch a survivor with a test. If it means the same, say why above its declaration:",
          ),
          style.paint("dim", `${markLead}${first.change} -- <reason>`),
        ]
      : [],
    caveats.flatMap((caveat) => style.wrap(caveat)),
    [
      ...rows
        .filter(([count], at) => count > 0 || at === 0 || at === 2)
        .map(([count, text]) => `${String(count).padStart(5)} ${text}`),
      style.paint(
        "bold",
        `Score: ${score === null ? "none" : `${score}%`}, by ${judges} on TypeScript ${typescript}`,
      ),
    ],
  ]);
}
