import type { Equal, Expect } from "../assert.js";
import type { Stages } from "./starter.js";

export type Checks = [
  Expect<Equal<Stages<{}>, []>>,
  Expect<Equal<Stages<{ a: []; b: [] }>, ["a" | "b"]>>,
  Expect<
    Equal<
      Stages<{ a: ["b", "c"]; b: ["d"]; c: ["d"]; d: [] }>,
      ["d", "b" | "c", "a"]
    >
  >,
  Expect<Equal<Stages<{ a: ["b", "c"]; b: ["c"]; c: [] }>, ["c", "b", "a"]>>,
  Expect<Equal<Stages<{ a: ["a"] }>, { stuck: "a" }>>,
  Expect<
    Equal<
      Stages<{ a: ["b"]; b: ["c"]; c: ["b"]; d: [] }>,
      { stuck: "a" | "b" | "c" }
    >
  >,
];
