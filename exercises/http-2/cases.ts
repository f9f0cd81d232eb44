import type { Equal, Expect } from "../assert.js";
import type { Select } from "./starter.js";

type Files = "a.ts" | "a.test.ts" | "src/a/b.ts" | "src/a/b.test.js";

export type Cases = [
  Expect<Equal<Select<Files, "*.ts">, "a.ts" | "a.test.ts" | "src/a/b.ts">>,
  Expect<Equal<Select<Files, "*/*/*.*.*">, "src/a/b.test.js">>,
  Expect<Equal<Select<Files, "a*.ts">, "a.ts" | "a.test.ts">>,
  Expect<Equal<Select<Files, "a">, never>>,
];
