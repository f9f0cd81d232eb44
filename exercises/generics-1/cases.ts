import type { Equal, Expect } from "../assert.js";
import type { ValueOf } from "./starter.js";

export type Cases = [
  Expect<Equal<ValueOf<{ 200: "ok"; 404: "missing" }>, "ok" | "missing">>,
  Expect<Equal<ValueOf<{ a: 1; b: 2; c: null; d: Date }>, 1 | 2 | null | Date>>,
  Expect<Equal<ValueOf<{}>, never>>,
];
