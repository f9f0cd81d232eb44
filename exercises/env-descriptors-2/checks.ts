import type { Equal, Expect } from "../assert.js";
import type { UnsetKeys } from "./starter.js";

export type Checks = [
  Expect<Equal<UnsetKeys<{ A: {}; B: { required: false } }>, "B">>,
  Expect<
    Equal<UnsetKeys<{ A: { required: boolean }; B: { required: true } }>, "A">
  >,
  Expect<Equal<UnsetKeys<{ A: { required: false; default: 0 } }>, never>>,
  Expect<
    Equal<
      UnsetKeys<{ A: { required: false; default?: 1 }; B: { default?: 1 } }>,
      "A"
    >
  >,
  Expect<
    Equal<
      UnsetKeys<{
        A: { required?: false };
        B: { required: false; default: undefined };
      }>,
      "A" | "B"
    >
  >,
];
