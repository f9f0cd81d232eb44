import type { Equal, Expect } from "../assert.js";
import type { Needs } from "./starter.js";

type Diamond = { a: ["b", "c"]; b: ["d"]; c: ["d"]; d: [] };
type Ring = { w: ["x"]; x: ["y"]; y: ["z"]; z: ["x"] };

export type Checks = [
  Expect<Equal<Needs<Diamond, "d">, never>>,
  Expect<Equal<Needs<Diamond, "b">, "d">>,
  Expect<Equal<Needs<Diamond, "a">, "b" | "c" | "d">>,
  Expect<Equal<Needs<Ring, "w">, "x" | "y" | "z">>,
  Expect<Equal<Needs<Ring, "x">, "x" | "y" | "z">>,
  Expect<Equal<Needs<{ s: ["s"] }, "s">, "s">>,
];
