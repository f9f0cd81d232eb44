import type { Equal, Expect } from "../assert.js";
import type { Needs } from "./starter.js";

export type Cases = [
  Expect<Equal<Needs<[(on: boolean) => void]>, boolean>>,
  Expect<
    Equal<
      Needs<
        [(n: 1 | 2 | 3) => void, (n: 2 | 3 | 4) => void, (n: number) => void]
      >,
      2 | 3
    >
  >,
  Expect<
    Equal<Needs<readonly [(text: string) => void, (n: number) => void]>, never>
  >,
];
