import type { Equal, Expect } from "../assert.js";
import type { VariablesIn } from "./starter.js";

type Env =
  | { MODE: "a"; ONE: 1 }
  | { MODE: "b" | "c" | "d"; readonly TWO: 2; MAYBE?: 0 }
  | { MODE: "e"; THREE: 3 };

export type Cases = [
  Expect<Equal<VariablesIn<Env, "a">, { ONE: 1 }>>,
  Expect<Equal<VariablesIn<Env, "d">, { readonly TWO: 2; MAYBE?: 0 }>>,
  Expect<Equal<VariablesIn<Env, "e">, { THREE: 3 }>>,
  Expect<Equal<VariablesIn<Env, "f">, never>>,
];
