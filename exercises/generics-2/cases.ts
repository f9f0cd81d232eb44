import type { Equal, Expect } from "../assert.js";
import type { Result } from "./starter.js";

// @ts-expect-error: the message must be a string
type Refused = Result<string, { message: number }>;

export type Cases = [
  Expect<
    Equal<
      Result<null, { message: "full" }>,
      { ok: true; value: null } | { ok: false; reason: { message: "full" } }
    >
  >,
  Expect<
    Equal<
      Result<1 | 2>,
      { ok: true; value: 1 | 2 } | { ok: false; reason: Error }
    >
  >,
];
