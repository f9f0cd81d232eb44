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

/** It asks for Node 22, but only the compiler reads it. */
const typesOnly = "node_modules/type-fest";

test("the package whose range is left out has nothing for Node to run", () => {
  const files = fs.readdirSync(fromRoot(typesOnly), {
    recursive: true,
    encoding: "utf8",
  });
  expect(files).toContain("index.d.ts");
  expect(files.filter((file) => /\.([cm]?js|node)$/.test(file))).toEqual([]);
});

test("devEngines has exactly the Node versions that every locked package with code takes", () => {
  const withCode = Object.entries(packages).filter(([at]) => at !== typesOnly);
  const ranges = [
    ...new Set(withCode.flatMap(([, p]) => p.engines?.node ?? [])),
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
