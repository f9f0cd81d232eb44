import fs from "node:fs";
import { fromRoot } from "../../tools/paths.js";

export const assert: string = fs.readFileSync(
  fromRoot("exercises/assert.ts"),
  "utf8",
);

export const starter = "export type First<Items> = unknown;\n";

export const solution = `export type First<Items extends readonly unknown[]> =
  Items extends readonly [infer Head, ...unknown[]] ? Head : never;
`;

export const checks = `import type { Equal, Expect } from "../assert.js";
import type { First } from "./starter.js";

export type Checks = [
  Expect<Equal<First<["a", 2]>, "a">>,
  Expect<Equal<First<[]>, never>>,
];

// @ts-expect-error A string is no tuple.
export type Wrong = First<string>;
`;

export const cases = `import type { Equal, Expect } from "../assert.js";
import type { First } from "./starter.js";

type Unused = 0;
type Head = { id: 1 };
type Long = readonly [Head, 2, 3];

export type Cases = [
  Expect<Equal<First<[1, 2]>, 1>>,
  Expect<Equal<First<Long>, Head>>,
];

// @ts-expect-error An object is no tuple.
export type Wrong = First<Head>;
`;

/** Satisfies `checks`, but takes pairs only. */
export const pairsOnly: string = solution.replace("...unknown[]]", "unknown]");
