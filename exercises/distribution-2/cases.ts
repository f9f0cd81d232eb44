import type { Equal, Expect } from "../assert.js";
import type { HowMany } from "./starter.js";

export type Cases = [
  Expect<Equal<HowMany<never, string>, "none">>,
  Expect<Equal<HowMany<1 | "a" | null | Date, {}>, "some">>,
  Expect<Equal<HowMany<1 | "a" | "b", string | number>, "all">>,
  Expect<Equal<HowMany<string, "a">, "none">>,
];
