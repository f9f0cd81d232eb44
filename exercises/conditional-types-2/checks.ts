import type { Equal, Expect } from "../assert.js";
import type { Kind } from "./starter.js";

export type Checks = [
  Expect<Equal<Kind<Date>, "date">>,
  Expect<Equal<Kind<string[]>, "list">>,
  Expect<Equal<Kind<{ id: number }>, "object">>,
  Expect<Equal<Kind<"text">, "primitive">>,
];
