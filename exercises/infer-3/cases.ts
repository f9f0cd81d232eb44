import type { Equal, Expect } from "../assert.js";
import type { Address } from "./starter.js";

export type Cases = [
  Expect<Equal<Address<"db:">, never>>,
  Expect<Equal<Address<"a:1:2">, never>>,
  Expect<
    Equal<
      Address<"a:1" | "b">,
      { host: "a"; port: 1 } | { host: "b"; port: 80 }
    >
  >,
];
