import type { Equal, Expect } from "../assert.js";
import type { ByMode } from "./starter.js";

interface Env {
  NODE_ENV: "test" | "live";
  REGION?: "eu" | "us";
  TIER: "free" | null;
}

export type Checks = [
  Expect<
    Equal<ByMode<Env, "NODE_ENV", number>, { test?: number; live?: number }>
  >,
  Expect<Equal<ByMode<Env, "REGION", string>, { eu?: string; us?: string }>>,
  Expect<Equal<ByMode<Env, "TIER", 1>, { free?: 1 }>>,
  Expect<Equal<ByMode<{ A: "x" }, "A", Date>, { x?: Date }>>,
];
