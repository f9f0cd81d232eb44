import type { Equal, Expect } from "../assert.js";
import type { Moves } from "./starter.js";

export type Checks = [
  Expect<Equal<Moves<"on" | "off">, ["on", "off"] | ["off", "on"]>>,
  Expect<
    Equal<Moves<1 | 2 | 3>, [1, 2] | [1, 3] | [2, 1] | [2, 3] | [3, 1] | [3, 2]>
  >,
];
