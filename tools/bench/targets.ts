import type { CommandRatios } from "./command.js";
import type { EditorTimes } from "./editor.js";
import type { MutationSpeed } from "./mutation.js";
import { benchVersions, ours, type Row, type TargetRow } from "./results.js";

type Figure = "instantiations" | "checkSeconds" | "memoryMb";

function bound(
  subject: string,
  target: string,
  value: number,
  unit: string,
  met: boolean,
): TargetRow {
  const rounded = value.toLocaleString("en", { maximumSignificantDigits: 3 });
  return {
    subject,
    target,
    measured: Number.isNaN(value) ? "no figure" : `${rounded}${unit}`,
    met,
  };
}

/** Each target against the measurements. Where compilers differ, the worse counts. */
export function checkTargets(rows: readonly Row[]): TargetRow[] {
  const read = (
    figure: Figure,
    version: string,
    input: string,
    library = ours,
  ): number =>
    rows.find(
      (row) =>
        row.input === input &&
        row.library === library &&
        row.version === version,
    )?.[figure] ?? NaN;
  const worst = (value: (version: string) => number): number =>
    Math.max(...benchVersions.map(value));

  const ratioTo = (peer: string, input: string): number =>
    worst(
      (v) =>
        read("instantiations", v, input) /
        read("instantiations", v, input, peer),
    );

  function share(input: string, most: number, target: string): TargetRow {
    const ratio = ratioTo("type-fest", input);
    return bound(
      `UnionToArray, ${input}`,
      target,
      100 * ratio,
      "% of type-fest's",
      ratio <= most,
    );
  }

  function speedUp(input: string, least: number): TargetRow {
    // The compiler reports whole milliseconds, so ours counts as at least one.
    const ratio =
      read("checkSeconds", "7.1", input, "type-fest") /
      Math.max(0.001, read("checkSeconds", "7.1", input));
    return bound(
      `UnionToArray, ${input}`,
      `At least ${least} times faster than type-fest on 7.1`,
      ratio,
      " times faster",
      ratio >= least,
    );
  }

  function growth(
    subject: string,
    small: string,
    large: string,
    most: number,
  ): TargetRow {
    const ratio = worst(
      (v) =>
        read("instantiations", v, large) / read("instantiations", v, small),
    );
    return bound(
      subject,
      `At most ${most} times the instantiations`,
      ratio,
      " times",
      ratio <= most,
    );
  }

  const entities = ratioTo("short version", "50 entities of 8 methods");
  const memory = worst((v) => read("memoryMb", v, "5,000 strings"));
  const own = rows.filter(({ library }) => library === ours);
  const right = own.filter(({ outcome }) => outcome === "right").length;

  return [
    ...[
      "10 everyday keys",
      "100 unions of 3 everyday keys",
      "100 unions of 6 everyday keys",
    ].map((input) => share(input, 1, "No more instantiations than type-fest")),
    share(
      "HTML tag names",
      1 / 3,
      "At most a third of type-fest's instantiations",
    ),
    share(
      "TSESTree.Node",
      1 / 3,
      "At most a third of type-fest's instantiations",
    ),
    speedUp("CSS keys", 50),
    speedUp("300 discriminated objects", 10),
    growth(
      "UnionToArray, 200 to 2,000 discriminated objects",
      "200 discriminated objects",
      "2,000 discriminated objects",
      12,
    ),
    growth(
      "UnionToArray, 200 to 2,000 strings",
      "200 strings",
      "2,000 strings",
      12,
    ),
    bound(
      "UnionToArray, 5,000 strings",
      "Under 1 GB",
      memory,
      " MB",
      memory < 1000,
    ),
    growth(
      "MergePluginSchemas, 50 to 500 plugins",
      "50 plugins that override one key",
      "500 plugins that override one key",
      15,
    ),
    growth(
      "ResolvedMethods, 50 to 500 methods",
      "50 methods",
      "500 methods",
      10,
    ),
    bound(
      "ResolvedMethods, 50 entities of 8 methods",
      "At most 3 times the short version's instantiations",
      entities,
      " times",
      entities <= 3,
    ),
    {
      subject: "Every type",
      target: "Right on every input",
      measured: `${right} of ${own.length} runs`,
      met: right === own.length,
    },
  ];
}

export function checkEditorTargets({
  firstResultMs,
  laterResultMs,
  firstLevelMs,
  furtherLevelMs,
}: EditorTimes): TargetRow[] {
  return [
    bound(
      "Playground, first result",
      "Within 3,000 ms",
      firstResultMs,
      " ms",
      firstResultMs <= 3000,
    ),
    bound(
      "Playground, later results",
      "Within 300 ms of the last keystroke",
      laterResultMs,
      " ms",
      laterResultMs <= 300,
    ),
    bound(
      "Trace, first level",
      "Within 300 ms, once the compiler is loaded",
      firstLevelMs,
      " ms",
      firstLevelMs <= 300,
    ),
    bound(
      "Trace, a further level",
      "Within 100 ms",
      furtherLevelMs,
      " ms",
      furtherLevelMs <= 100,
    ),
  ];
}

export function checkCommandTargets({
  smallFile,
  largeProject,
}: CommandRatios): TargetRow[] {
  return [
    bound(
      "Command, trace of a small file",
      "At most 1.5 times the time of tsc",
      smallFile,
      " times",
      smallFile <= 1.5,
    ),
    bound(
      "Command, trace among 2,000 files",
      "Less than the time of tsc",
      largeProject,
      " times",
      largeProject < 1,
    ),
  ];
}

export function checkMutationTarget({
  version,
  mutants,
  sameVerdicts,
  timesFaster,
}: MutationSpeed): TargetRow {
  return bound(
    `Mutation, TypeScript ${version}`,
    "At least 5 times as fast as one tsc run for each mutant, with the same verdicts",
    timesFaster,
    ` times, ${sameVerdicts} of ${mutants} the same`,
    timesFaster >= 5 && sameVerdicts === mutants,
  );
}
