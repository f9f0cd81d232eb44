import type { Equal, Expect } from "../assert.js";
import type { Kind } from "./starter.js";

export type Cases = [
  Expect<Equal<Kind<null>, "primitive">>,
  Expect<Equal<Kind<bigint>, "primitive">>,
  Expect<Equal<Kind<readonly [Date, Date]>, "list">>,
  Expect<Equal<Kind<RegExp>, "object">>,
  Expect<Equal<Kind<{ length: number }>, "object">>,
];
