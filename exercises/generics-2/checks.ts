import type { Equal, Expect } from "../assert.js";
import type { Result } from "./starter.js";

interface Timeout extends Error {
  after: number;
}

// @ts-expect-error: a number has no message
type Refused = Result<string, 404>;

export type Checks = [
  Expect<
    Equal<
      Result<string, Timeout>,
      { ok: true; value: string } | { ok: false; reason: Timeout }
    >
  >,
  Expect<
    Equal<
      Result<number>,
      { ok: true; value: number } | { ok: false; reason: Error }
    >
  >,
];
