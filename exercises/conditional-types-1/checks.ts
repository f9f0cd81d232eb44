import type { Equal, Expect } from "../assert.js";
import type { ToList } from "./starter.js";

export type Checks = [
  Expect<Equal<ToList<"a">, ["a"]>>,
  Expect<Equal<ToList<number[]>, number[]>>,
  Expect<Equal<ToList<["a", "b"]>, ["a", "b"]>>,
];
