import type { Equal, Expect } from "../assert.js";
import type { Optional } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Optional<{ readonly a: 1; b?: 2; readonly c: 3 }, "c">,
      { readonly a: 1; b?: 2; readonly c?: 3 }
    >
  >,
  Expect<Equal<Optional<{ a: 1 }, never>, { a: 1 }>>,
];
