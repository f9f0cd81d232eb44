import type { Equal, Expect } from "../assert.js";
import type { Size } from "./starter.js";

export type Checks = [
  Expect<Equal<Size<"get">, 1>>,
  Expect<Equal<Size<"get" | "set" | "go">, 3>>,
  Expect<Equal<Size<boolean>, 2>>,
  Expect<Equal<Size<never>, 0>>,
];
