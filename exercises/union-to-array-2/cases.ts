import type { Equal, Expect } from "../assert.js";
import type { GroupPaths } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      GroupPaths<"x.a" | "x.b" | "x.c.d.e" | "y.a" | "z.z" | "x">,
      { x: "a" | "b" | "c.d.e"; y: "a"; z: "z" }
    >
  >,
  Expect<Equal<GroupPaths<"a.b" | "ab.c">, { a: "b"; ab: "c" }>>,
  Expect<Equal<GroupPaths<"plain">, {}>>,
];
