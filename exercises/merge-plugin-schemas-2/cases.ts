import type { Equal, Expect } from "../assert.js";
import type { Owners } from "./starter.js";

interface Plugin<Id, Keys extends string> {
  id: Id;
  schema: Record<Keys, string>;
}

export type Cases = [
  Expect<
    Equal<
      Owners<
        [
          Plugin<"a", "X">,
          Plugin<"b", "X" | "Y">,
          Plugin<"c", "X">,
          Plugin<"d", never>,
        ]
      >,
      { X: "a" | "b" | "c"; Y: "b" }
    >
  >,
  Expect<Equal<Owners<Plugin<"only", "P" | "Q">[]>, { P: "only"; Q: "only" }>>,
];
