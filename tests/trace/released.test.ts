import { expect, test } from "vitest";
import { readText } from "../../tools/compiler/disk.js";
import { fromRoot } from "../../tools/paths.js";
import { traceOf } from "./support.js";

// Links and `--at` name a step by its position. The table is what release 0.1.0
// gave for the source beside it, so neither file may ever be written anew.
const source = readText(fromRoot("tests/trace/released/source.txt"));
const rows = readText(fromRoot("tests/trace/released/steps.tsv"))
  .trimEnd()
  .split("\n")
  .map((row) => row.split("\t"));

/** The same step under another caption: it is of a call that every overload refuses. */
const recaptioned = new Set(["1775 0.1", "1787 1"]);
const expected = rows.map((row) =>
  recaptioned.has(row.slice(0, 2).join(" "))
    ? row.with(2, "overload 1 would return")
    : row,
);

test("each released path opens the step that it opened then", () => {
  const starts = new Set(rows.map(([position]) => position));
  const today = [...starts].flatMap((start) => {
    const tracer = traceOf(source, { position: Number(start) });
    return rows
      .filter(([position]) => position === start)
      .map(([, path]) => {
        const step = tracer.step(path ? path.split(".").map(Number) : []);
        return [
          start,
          path,
          step?.caption ?? "",
          step?.label,
          step?.value.text,
        ];
      });
  });
  expect(today).toHaveLength(248);
  expect(today).toEqual(expected);
});
