import type { Equal, Expect } from "../assert.js";
import type { Protected } from "./starter.js";

interface BuiltIn {
  toJson: () => string;
}

export type Checks = [
  Expect<
    Equal<
      Protected<BuiltIn, { toJson: () => object; greet: () => void }>,
      { toJson: () => string; greet: () => void }
    >
  >,
  Expect<Equal<Protected<BuiltIn, undefined>, BuiltIn>>,
  Expect<Equal<Protected<BuiltIn, Record<string, () => void>>, BuiltIn>>,
];
