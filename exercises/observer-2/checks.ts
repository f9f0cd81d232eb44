import type { Equal, Expect } from "../assert.js";
import type { Log } from "./starter.js";

export type Checks = [
  Expect<Equal<Log<{}>, (message: string) => void>>,
  Expect<Equal<Log<{ async: false }>, (message: string) => void>>,
  Expect<Equal<Log<{ async: true }>, (message: string) => Promise<void>>>,
  Expect<
    Equal<
      Log<{ levels: ["info", "warn"] }>,
      (level: "info" | "warn", message: string) => void
    >
  >,
  Expect<
    Equal<
      Log<{ levels: readonly ["debug"]; async: true }>,
      (level: "debug", message: string) => Promise<void>
    >
  >,
  Expect<Equal<Log<{ levels: [] }>, (message: string) => void>>,
];
