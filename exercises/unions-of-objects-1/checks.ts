import type { Equal, Expect } from "../assert.js";
import type { OfKind } from "./starter.js";

interface Click {
  kind: "click";
  x: number;
}
interface Key {
  kind: "press" | "release";
  key: string;
}

export type Checks = [
  Expect<Equal<OfKind<Click | Key, "click">, Click>>,
  Expect<Equal<OfKind<Click | Key, "press">, Key>>,
  Expect<Equal<OfKind<Click | Key, "scroll">, never>>,
];
