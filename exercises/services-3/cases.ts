import type { Equal, Expect } from "../assert.js";
import type { Stages } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Stages<{
        a: [];
        b: ["a"];
        c: ["b"];
        d: ["c", "a"];
        e: ["d"];
        f: ["d", "g"];
        g: [];
      }>,
      ["a" | "g", "b", "c", "d", "e" | "f"]
    >
  >,
  Expect<
    Equal<
      Stages<{ a: []; b: ["a"]; c: ["b", "d"]; d: ["c"]; e: ["d"] }>,
      { stuck: "c" | "d" | "e" }
    >
  >,
];
