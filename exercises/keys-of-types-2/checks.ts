import type { Equal, Expect } from "../assert.js";
import type { Repeated } from "./starter.js";

/** `[{ m0: 0 }, { m1: 0 }, ...]` */
type Many<Count, Done extends object[] = []> = Done["length"] extends Count
  ? Done
  : Many<Count, [...Done, Record<`m${Done["length"]}`, 0>]>;

export type Checks = [
  Expect<Equal<Repeated<[{ a: 1 }, { b: 1 }, { a: 2 }]>, "a">>,
  Expect<
    Equal<Repeated<[{ a: 1; b: 1 }, { c: 1 }, { b: 1; c: 1 }]>, "b" | "c">
  >,
  Expect<Equal<Repeated<readonly [{ x: 1 }, { x: 1 }, { x: 1 }]>, "x">>,
  Expect<Equal<Repeated<[{ a: 1; b: 1 }]>, never>>,
  Expect<Equal<Repeated<[]>, never>>,
  Expect<Equal<Repeated<[...Many<99>, { m7: 1 }]>, "m7">>,
];
