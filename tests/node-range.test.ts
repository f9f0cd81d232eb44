import fs from "node:fs";
import semver from "semver";
import { expect, test } from "vitest";
import { fromRoot } from "../tools/paths.js";

interface Locked {
  readonly engines?: { readonly node?: string };
  readonly dev?: boolean;
}

const read = (file: string) => fs.readFileSync(fromRoot(file), "utf8");

const { engines, devEngines } = JSON.parse(read("package.json")) as {
  engines: { node: string };
  devEngines: { runtime: { version: string } };
};
const { packages } = JSON.parse(read("package-lock.json")) as {
  packages: Record<string, Locked>;
};
const stated = devEngines.runtime.version;

/** The versions at which one of `ranges` can begin or end. */
function edgesOf(ranges: string[]): string[] {
  const edges = ranges
    .flatMap((range) => new semver.Range(range).set.flat())
    .flatMap(({ value }) => semver.coerce(value) ?? [])
    .flatMap(({ major, minor, patch }) =>
      [patch, patch + 1].map((last) => `${major}.${minor}.${last}`),
    );
  return semver.sort([...new Set(edges)]);
}

test("devEngines has exactly the Node versions that every locked package takes", () => {
  const ranges = [
    ...new Set(Object.values(packages).flatMap((p) => p.engines?.node ?? [])),
  ];
  const edges = edgesOf([stated, ...ranges]);
  expect(edges.filter((edge) => semver.satisfies(edge, stated))).toEqual(
    edges.filter((edge) =>
      ranges.every((range) => semver.satisfies(edge, range)),
    ),
  );
});

test.each(["README.md", "docs/guide/getting-started.md"])(
  "%s states that range",
  (file) => {
    const lowest = stated
      .split("||")
      .map((part) => `${/\d+(\.[1-9]\d*)?/.exec(part)?.[0] ?? part}+`);
    const list = new Intl.ListFormat("en-GB", { type: "disjunction" });
    expect(read(file)).toContain(`Node ${list.format(lowest)}`);
  },
);

test("a consumer of the package needs only Node 20", () => {
  const installed = Object.values(packages).filter(({ dev }) => !dev);
  const ranges = [
    engines.node,
    ...installed.map((p) => p.engines?.node ?? "*"),
  ];
  expect(ranges.filter((range) => !semver.subset(">=20", range))).toEqual([]);
});
