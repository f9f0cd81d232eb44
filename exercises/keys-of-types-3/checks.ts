import type { Equal, Expect } from "../assert.js";
import type { LastOfEach } from "./starter.js";

type A1 = { a: 1 };
type A2 = { a: 2 };
type B = { b: 1 };

/** `[{ m0: 0 }, { m1: 0 }, ...]` */
type Many<Count, Done extends object[] = []> = Done["length"] extends Count
  ? Done
  : Many<Count, [...Done, Record<`m${Done["length"]}`, 0>]>;

export type Checks = [
  Expect<Equal<LastOfEach<[A1, B]>, [A1, B]>>,
  Expect<Equal<LastOfEach<[A1, B, A2]>, [B, A2]>>,
  Expect<Equal<LastOfEach<readonly [B, A2, A1, B]>, [A1, B]>>,
  Expect<Equal<LastOfEach<[]>, []>>,
  Expect<Equal<LastOfEach<[A1, A2 | B]>, [A2] | [A1, B]>>,
  Expect<Equal<LastOfEach<[{ m7: 1 }, ...Many<99>]>, Many<99>>>,
];
