import { ours, type Row } from "../../tools/bench/results.js";
import { casesOf, count, describe, duration, results } from "./data.js";

interface Table {
  readonly head: readonly string[];
  readonly body: readonly (readonly string[])[];
}

function allRuns(version: string): Table {
  return {
    head: ["Case", "Library", "Instantiations", "Check time", "Memory"],
    body: casesOf(version).flatMap((rows) =>
      rows.map((row, index) => [
        index === 0 ? `${row.type}, ${row.input}` : "",
        row.library,
        describe(row, "instantiations"),
        ...(["checkSeconds", "memoryMb"] as const).map((figure) =>
          row.outcome === "right" ? describe(row, figure) : "",
        ),
      ]),
    ),
  };
}

/** For one case, the peers that are right with fewer instantiations than ours. */
function cheaperPeers(rows: readonly Row[]): string[][] {
  const own = rows.find(({ library }) => library === ours);
  const cheaper = rows.filter(
    (row) => (row.instantiations ?? Infinity) < (own?.instantiations ?? 0),
  );
  if (!own || cheaper.length === 0) return [];
  const cost = (row: Row): string =>
    `${describe(row, "instantiations")} (${describe(row, "checkSeconds")})`;
  return [
    [
      `${own.type}, ${own.input}`,
      cost(own),
      cheaper.map((row) => `${row.library}: ${cost(row)}`).join("; "),
    ],
  ];
}

export type TableName = "targets" | "limits" | "cheaper" | "6.0" | "7.1";

export const tables: Readonly<Record<TableName, Table>> = {
  targets: {
    head: ["Case", "Target", "Measured"],
    body: results.targets.map(({ subject, target, measured, met }) => [
      subject,
      target,
      met ? measured : `${measured} (missed)`,
    ]),
  },
  limits: {
    head: ["Type", "Right on", "Error at", "Stopped by"],
    body: results.limits.map((limit) => [
      limit.type,
      `${count(limit.rightAt)} ${limit.unit} (${duration(limit.rightSeconds)})`,
      `${count(limit.errorAt)} (${duration(limit.errorSeconds)})`,
      `${limit.cause}: ${limit.codes.map((code) => `TS${code}`).join(", ")}`,
    ]),
  },
  cheaper: {
    head: ["Case", "type-anatomy", "Cheaper"],
    body: casesOf("7.1").flatMap(cheaperPeers),
  },
  "6.0": allRuns("6.0"),
  "7.1": allRuns("7.1"),
};
