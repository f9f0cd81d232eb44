import type { Case } from "./cases.js";
import type { Limit } from "./limits.js";
import {
  benchVersions,
  type LimitRow,
  type Results,
  type Row,
} from "./results.js";

/** What a run measures. */
export interface Selection {
  readonly playground: boolean;
  readonly command: boolean;
  readonly mutation: boolean;
  readonly limits: readonly Limit[];
  readonly cases: readonly Case[];
}

function limitName({ type, unit }: Pick<Limit, "type" | "unit">): string {
  return `Limit of ${type} in ${unit}`;
}

function runName({ type, input }: Case | Row, library: string): string {
  return `${type}, ${input}, ${library}`;
}

function matching(all: Selection, texts: readonly string[]): Selection {
  const wanted = (name: string): boolean =>
    texts.some((text) => name.includes(text));
  return {
    playground: wanted("Playground"),
    command: wanted("Command"),
    mutation: wanted("Mutation"),
    limits: all.limits.filter((limit) => wanted(limitName(limit))),
    cases: all.cases.flatMap((each) => {
      const sources = Object.entries(each.sources).filter(([library]) =>
        wanted(runName(each, library)),
      );
      return sources.length > 0
        ? [{ ...each, sources: Object.fromEntries(sources) }]
        : [];
    }),
  };
}

/** What has one of `texts` in its name. A text that finds nothing is an error. */
export function select(all: Selection, texts: readonly string[]): Selection {
  for (const text of texts) {
    const { limits, cases, ...timed } = matching(all, [text]);
    if (
      !Object.values(timed).includes(true) &&
      limits.length + cases.length === 0
    )
      throw new Error(
        `Nothing has "${text}" in its name. --help shows the names.`,
      );
  }
  return matching(all, texts);
}

type Figures = Pick<Results, "limits" | "rows">;

/**
 * The fresh figures, and the saved ones where there are none, in the order of a
 * whole run. Figures of a case that `all` does not have are dropped.
 */
export function merge(all: Selection, saved: Figures, fresh: Figures): Figures {
  const limitRows: LimitRow[] = [...fresh.limits, ...saved.limits];
  const rows: Row[] = [...fresh.rows, ...saved.rows];
  const names = all.cases.flatMap((each) =>
    Object.keys(each.sources).map((library) => runName(each, library)),
  );
  return {
    limits: all.limits.flatMap(
      (limit) =>
        limitRows.find((row) => limitName(row) === limitName(limit)) ?? [],
    ),
    rows: benchVersions.flatMap((version) =>
      names.flatMap(
        (name) =>
          rows.find(
            (row) =>
              row.version === version && runName(row, row.library) === name,
          ) ?? [],
      ),
    ),
  };
}
