import type { Equal, Expect } from "../assert.js";
import { columns } from "./starter.js";

const none = columns([]);
const one = columns([{ name: "tags", of: ["a", "b"] }]);

// @ts-expect-error: a column needs a name
columns([{ width: 3 }]);

export type Cases = [
  Expect<Equal<typeof none, readonly []>>,
  Expect<
    Equal<
      typeof one,
      readonly [{ readonly name: "tags"; readonly of: readonly ["a", "b"] }]
    >
  >,
];
