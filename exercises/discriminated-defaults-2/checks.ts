import type { Equal, Expect } from "../assert.js";
import type { VariablesIn } from "./starter.js";

type Env =
  | { MODE: "dev" | "test"; PORT: string; SEED: string }
  | { MODE: "live"; PORT: number; CDN?: string };

export type Checks = [
  Expect<Equal<VariablesIn<Env, "live">, { PORT: number; CDN?: string }>>,
  Expect<Equal<VariablesIn<Env, "dev">, { PORT: string; SEED: string }>>,
  Expect<Equal<VariablesIn<Env, "test">, { PORT: string; SEED: string }>>,
  Expect<Equal<VariablesIn<Env, "other">, never>>,
  Expect<Equal<VariablesIn<{ MODE: string; A: 1 }, "x">, { A: 1 }>>,
];
