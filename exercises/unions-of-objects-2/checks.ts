import type { Equal, Expect } from "../assert.js";
import type { PickEach } from "./starter.js";

interface Click {
  kind: "click";
  id: number;
  x: number;
}
interface Press {
  kind: "press";
  id: number;
  key: string;
}

export type Checks = [
  Expect<
    Equal<
      PickEach<Click | Press, "kind" | "x">,
      { kind: "click"; x: number } | { kind: "press" }
    >
  >,
  Expect<Equal<PickEach<Press, "key">, { key: string }>>,
];
