import { expect, test } from "vitest";
import { filesUnder, read } from "./files.js";

/** A directive in a comment, as against one quoted in a string or in prose. */
const directive = /^[^"'`]*?\/[/*]+\s*@ts-expect-error\b(.*)/;

function isUnexplained(line: string): boolean {
  const reason = directive.exec(line)?.[1];
  return reason !== undefined && !/\w.*\s.*\w/.test(reason);
}

test.each([
  ["  // @ts-expect-error", true],
  ["  // @ts-expect-error: 2322", true],
  ["call(/* @ts-expect-error */", true],
  [" * // @ts-expect-error --", true],
  ["// @ts-expect-error: `id` is missing", false],
  ["Write `// @ts-expect-error`", false],
])("%j is unexplained: %s", (line, expected) => {
  expect(isUnexplained(line)).toBe(expected);
});

test("every expected error says why", () => {
  const unexplained = filesUnder(".")
    .filter((file) => /\.([cm]?[jt]s|vue|md)$/.test(file))
    .flatMap((file) =>
      read(file)
        .split("\n")
        .flatMap((line, at) =>
          isUnexplained(line) ? `${file}:${at + 1}` : [],
        ),
    );
  expect(unexplained).toEqual([]);
});
