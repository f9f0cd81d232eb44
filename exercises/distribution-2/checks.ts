import type { Equal, Expect } from "../assert.js";
import type { HowMany } from "./starter.js";

export type Checks = [
  Expect<Equal<HowMany<"a" | "b", string>, "all">>,
  Expect<Equal<HowMany<"a" | 1, string>, "some">>,
  Expect<Equal<HowMany<1 | 2, string>, "none">>,
  Expect<Equal<HowMany<boolean, true>, "some">>,
];
