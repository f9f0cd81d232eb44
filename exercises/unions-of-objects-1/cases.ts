import type { Equal, Expect } from "../assert.js";
import type { OfKind } from "./starter.js";

interface Short {
  kind: "a";
}
interface Long {
  kind: "a" | "b";
  size: 1;
}
interface Open {
  kind: string;
}

export type Cases = [
  Expect<Equal<OfKind<Short | Long, "a">, Short | Long>>,
  Expect<Equal<OfKind<Short | Long, "b">, Long>>,
  Expect<Equal<OfKind<Short | Open, "c">, Open>>,
  Expect<Equal<OfKind<never, "a">, never>>,
];
