import type { Equal, Expect } from "../assert.js";
import type { Log } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Log<{ levels: readonly [1, 2, 3, 4]; async: false }>,
      (level: 1 | 2 | 3 | 4, message: string) => void
    >
  >,
  Expect<
    Equal<
      Log<{ levels: readonly []; async: true }>,
      (message: string) => Promise<void>
    >
  >,
  Expect<Equal<Log<{ name: "app" }>, (message: string) => void>>,
];
