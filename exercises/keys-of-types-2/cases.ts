import type { Equal, Expect } from "../assert.js";
import type { Repeated } from "./starter.js";

/** `[{ n0: 0 }, { n1: 0 }, ...]` */
type Many<Count, Done extends object[] = []> = Done["length"] extends Count
  ? Done
  : Many<Count, [...Done, Record<`n${Done["length"]}`, 0>]>;

export type Cases = [
  Expect<
    Equal<
      Repeated<[{ a: 1 }, { b: 1 }, { c: 1 }, { d: 1 }, { b: 2; d: 2; e: 2 }]>,
      "b" | "d"
    >
  >,
  Expect<Equal<Repeated<[{ 1: "x" }, { 1: "y" }]>, 1>>,
  Expect<Equal<Repeated<Many<100>>, never>>,
  Expect<Equal<Repeated<[...Many<50>, ...Many<2>]>, "n0" | "n1">>,
];
