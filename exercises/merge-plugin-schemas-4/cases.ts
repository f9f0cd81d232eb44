import type { Equal, Expect } from "../assert.js";
import type { Overridden } from "./starter.js";

interface Plugin<Id, Keys extends string> {
  id: Id;
  schema: Record<Keys, string>;
}

/** `Count` plugins, which all set `PORT`. */
type Many<
  Count,
  Done extends Plugin<"same", "PORT">[] = [],
> = Done["length"] extends Count
  ? Done
  : Many<Count, [...Done, Plugin<"same", "PORT">]>;

export type Cases = [
  Expect<
    Equal<
      Overridden<[Plugin<"a", "X">, Plugin<"b", "Y">, Plugin<"c", "X">]>,
      [["c", "X"]]
    >
  >,
  Expect<
    Equal<
      Overridden<
        [
          Plugin<"a", "X" | "Y">,
          Plugin<"b", "X" | "Z">,
          Plugin<"c", "Y" | "Z" | "W">,
        ]
      >,
      [["b", "X"], ["c", "Y" | "Z"]]
    >
  >,
  Expect<Equal<Overridden<Many<100>>["length"], 99>>,
];
