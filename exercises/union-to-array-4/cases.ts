import type { Equal, Expect } from "../assert.js";
import type { Size } from "./starter.js";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;

export type Cases = [
  Expect<Equal<Size<"a" | 1 | null | undefined | true>, 5>>,
  Expect<Equal<Size<Digit>, 10>>,
  Expect<Equal<Size<`${Digit}${Digit}`>, 100>>,
];
