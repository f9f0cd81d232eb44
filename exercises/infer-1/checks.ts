import type { Equal, Expect } from "../assert.js";
import type { Last } from "./starter.js";

export type Checks = [
  Expect<Equal<Last<[1, 2, 3]>, 3>>,
  Expect<Equal<Last<["only"]>, "only">>,
  Expect<Equal<Last<[]>, never>>,
];
