import { expect, test } from "vitest";
import { versions, type Version } from "../../tools/compiler/matrix.js";
import { readShortVersions, slugOf } from "../../tools/declarations/exports.js";
import { read } from "../exports/files.js";
import { compilerOf, errorsOfCases } from "../generated/batch.js";
import { claimsOf, type Claim } from "./differences.js";

async function falseAmong(version: Version, claims: readonly Claim[]) {
  const cases = claims.map(({ source }) => ({ "case.ts": source }));
  const errors = await errorsOfCases(compilerOf(version), cases);
  return claims.flatMap(({ title, error }, index) => {
    // Too deep a recursion has a second code on 7.1.
    const found = (errors[index] ?? []).join("\n").replace("TS5114", "TS2589");
    const holds = error ? found.startsWith(error) : found === "";
    return holds ? [] : `${title}: ${found}`;
  });
}

const tables = readShortVersions().map(({ name }) =>
  claimsOf(name, read(`docs/deep-dives/${slugOf(name)}.md`)),
);

test.for(versions)(
  "on TypeScript %s, each row of each table of differences holds",
  async (version) => {
    expect(tables.map((claims) => claims.length)).not.toContain(0);
    expect(await falseAmong(version, tables.flat())).toEqual([]);
  },
);

test("a wrong type, a wrong choice and a missing error are each found", async () => {
  const markdown = [
    "## When you need more",
    "| Input | Short | Full |",
    "| --- | --- | --- |",
    "| `UnionToArray<1>` | `any` | `[1]` |",
    "| `UnionToArray<1 \\| 2>` | `[1]` or `[2]` | Error TS2589 |",
  ].join("\n");
  const found = await falseAmong("7.1", claimsOf("UnionToArray", markdown));
  expect(found.map((text) => text.split(":")[0])).toEqual([
    "UnionToArray<1> from type-anatomy/short",
    "UnionToArray<1 | 2> from type-anatomy/short",
    "UnionToArray<1 | 2> from type-anatomy",
  ]);
});
