import type { Equal, Expect } from "../assert.js";
import type { LastOfEach } from "./starter.js";

/** `[{ n0: 0 }, { n1: 0 }, ...]` */
type Many<Count, Done extends object[] = []> = Done["length"] extends Count
  ? Done
  : Many<Count, [...Done, Record<`n${Done["length"]}`, 0>]>;

export type Cases = [
  Expect<
    Equal<
      LastOfEach<[{ x: 1 }, { y: 1 }, { x: 2 }, { z: 1 }, { y: 2 }, { x: 3 }]>,
      [{ z: 1 }, { y: 2 }, { x: 3 }]
    >
  >,
  Expect<
    Equal<
      LastOfEach<[{ x: 1 } | { y: 1 }, { x: 2 }]>,
      [{ x: 2 }] | [{ y: 1 }, { x: 2 }]
    >
  >,
  Expect<Equal<LastOfEach<[...Many<50>, ...Many<50>]>, Many<50>>>,
];
