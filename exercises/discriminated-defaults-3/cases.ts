import type { Equal, Expect } from "../assert.js";
import type { StillNeeded } from "./starter.js";

interface Input {
  MODE: "a" | "b" | "c";
  KEY: string;
  TOKEN: string | undefined;
  NOTE?: string;
}

export type Cases = [
  Expect<
    Equal<
      StillNeeded<Input, { a: { KEY: "k" }; c: { TOKEN: "t"; NOTE: "n" } }>,
      { a: "TOKEN"; b: "KEY" | "TOKEN"; c: "KEY" }
    >
  >,
  Expect<Equal<StillNeeded<{ MODE: "x"; NOTE?: 1 }, {}>, { x: never }>>,
];
