import type { Equal, Expect } from "../assert.js";
import type { WithKey } from "./starter.js";

interface Click {
  kind: "click";
  x: number;
}
interface Drag {
  kind: "drag";
  x: number;
}
interface Press {
  kind: "press";
  key: string;
}

export type Checks = [
  Expect<Equal<WithKey<Click | Drag | Press, "x">, Click | Drag>>,
  Expect<Equal<WithKey<Click | Press, "kind">, Click | Press>>,
  Expect<Equal<WithKey<Click | Press, "y">, never>>,
];
