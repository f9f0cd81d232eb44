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
