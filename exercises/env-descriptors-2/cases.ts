import type { Equal, Expect } from "../assert.js";
import type { UnsetKeys } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      UnsetKeys<{
        A: { required: false };
        B: { required: boolean };
        C: { required: false; default: "" };
        D: {};
      }>,
      "A" | "B"
    >
  >,
  Expect<Equal<UnsetKeys<{ A: { required: false; default: null } }>, never>>,
  Expect<
    Equal<UnsetKeys<{ A: { required: false; default: 1 | undefined } }>, "A">
  >,
  Expect<Equal<UnsetKeys<{}>, never>>,
];
