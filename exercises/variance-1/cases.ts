import type { Equal, Expect } from "../assert.js";
import type { Accepting } from "./starter.js";

interface Handlers {
  one: (n: 1) => void;
  both: (n: 1 | 2) => void;
}

export type Cases = [
  Expect<Equal<Accepting<Handlers, 1 | 2>, "both">>,
  Expect<Equal<Accepting<Handlers, 3>, never>>,
  Expect<Equal<Accepting<{}, 1>, never>>,
];
