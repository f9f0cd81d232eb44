import { expect, test } from "vitest";
import {
  preferShort,
  readExports,
  readShortVersions,
} from "../../tools/declarations/exports.js";
import { extract } from "../../tools/extract/extract.js";
import { linesOfCode } from "../../tools/extract/size.js";
import { lines } from "./fixture.js";

const full = readExports().map(({ name, slug }) => ({
  slug,
  size: linesOfCode(extract([name])),
}));
const short = readShortVersions().map(({ name, slug }) => ({
  slug,
  size: linesOfCode(extract([name], preferShort())),
}));
const total = full.reduce((sum, { size }) => sum + size, 0);

test("comments and blank lines are not code, but a comment's look-alike is", () => {
  const text = lines(
    "/**",
    " * One.",
    " */",
    "type A = [ // Two.",
    "",
    "  // Three.",
    '  "/* Four.",',
    "];",
  );
  expect(linesOfCode(text)).toBe(3);
});

// After a deliberate change, run this with `--update`, and read the difference.
test("each copy has the recorded number of lines", async () => {
  const rows = [...short, ...full, { slug: "all full copies", size: total }];
  await expect(
    lines(...rows.map(({ slug, size }) => `${slug} ${size}`)),
  ).toMatchFileSnapshot("./sizes.snap");
});

test("no copy has over 450 lines", () => {
  expect(full.filter(({ size }) => size > 450)).toEqual([]);
});

test("a short copy has at most 40 lines", () => {
  expect(short.filter(({ size }) => size > 40)).toEqual([]);
});
