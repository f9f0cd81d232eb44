import type { Equal, Expect } from "../assert.js";
import type { StillNeeded } from "./starter.js";

interface Input {
  MODE: "dev" | "live";
  URL: string;
  PORT: string;
  HOST?: string;
}

export type Checks = [
  Expect<
    Equal<StillNeeded<Input, {}>, { dev: "URL" | "PORT"; live: "URL" | "PORT" }>
  >,
  Expect<
    Equal<
      StillNeeded<
        Input,
        { dev: { URL: "a"; PORT: "1" }; live: { PORT: "80" } }
      >,
      { dev: never; live: "URL" }
    >
  >,
  Expect<
    Equal<
      StillNeeded<Input, { dev: { URL?: "a"; PORT: "1"; HOST: "h" } }>,
      { dev: "URL"; live: "URL" | "PORT" }
    >
  >,
  Expect<Equal<StillNeeded<{ MODE: "x"; A: 1 }, { x?: { A: 1 } }>, { x: "A" }>>,
];
