import saved from "../../tools/bench/results.json";
import type { Results, Row } from "../../tools/bench/results.js";

export const results: Results = saved;

export type Figure = "instantiations" | "checkSeconds" | "memoryMb";

export function count(value: number): string {
  return value.toLocaleString("en");
}

export function duration(seconds: number): string {
  if (seconds >= 1) return `${seconds.toFixed(1)}\u00a0s`;
  return seconds < 0.001
    ? "under 1 ms"
    : `${Math.round(seconds * 1000)}\u00a0ms`;
}

/** A row's figure with its unit, or why it has none. */
export function describe(row: Row, figure: Figure): string {
  const value = row[figure];
  if (value === undefined) return row.outcome;
  if (figure === "checkSeconds") return duration(value);
  return figure === "memoryMb" ? `${count(value)}\u00a0MB` : count(value);
}

/** The rows of one compiler, and perhaps one type, grouped by their case. */
export function casesOf(version: string, type?: string): [Row, ...Row[]][] {
  const cases = new Map<string, [Row, ...Row[]]>();
  for (const row of results.rows) {
    if (row.version !== version || (type && row.type !== type)) continue;
    const key = `${row.type}, ${row.input}`;
    const rows = cases.get(key);
    if (rows) rows.push(row);
    else cases.set(key, [row]);
  }
  return [...cases.values()];
}
