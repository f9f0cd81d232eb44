import type { Equal, Expect } from "../assert.js";
import type { Clashes } from "./starter.js";

export type Cases = [
  Expect<
    Equal<Clashes<{ a(): 1; b(): 2; c(): 3 }, "a" | "c" | "z">, "a" | "c">
  >,
  Expect<
    Equal<
      Clashes<{ a(): 1 } | { b(): 1 } | { c(): 1 } | undefined, "b" | "c">,
      "b" | "c"
    >
  >,
  Expect<Equal<Clashes<{ a(): 1 }, never>, never>>,
  Expect<Equal<Clashes<{}, "a">, never>>,
];
