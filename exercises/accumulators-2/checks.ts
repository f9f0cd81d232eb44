import type { Equal, Expect } from "../assert.js";
import type { Take } from "./starter.js";

export type Checks = [
  Expect<Equal<Take<["a", "b", "c"], 2>, ["a", "b"]>>,
  Expect<Equal<Take<["a", "b", "c"], 0>, []>>,
  Expect<Equal<Take<["a"], 5>, ["a"]>>,
];
