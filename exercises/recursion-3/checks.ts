import type { Equal, Expect } from "../assert.js";
import type { Join } from "./starter.js";

export type Checks = [
  Expect<Equal<Join<["a", "b", "c"], ".">, "a.b.c">>,
  Expect<Equal<Join<["only"], ".">, "only">>,
  Expect<Equal<Join<[], ".">, "">>,
];
