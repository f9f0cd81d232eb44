import type { Equal, Expect } from "../assert.js";
import type { Visible } from "./starter.js";

interface Chain {
  a: "b";
  b: "c";
  c: "d";
  d: "e";
  e: "f";
  f: "g" | "a";
}

export type Cases = [
  Expect<
    Equal<
      Visible<{ far: "g"; other: "z" }, "a", Chain>,
      { far: true; other: false }
    >
  >,
  Expect<
    Equal<
      Visible<{ back: "b"; both: "c" | "d" }, "e", Chain>,
      { back: true; both: true }
    >
  >,
  Expect<
    Equal<
      Visible<{ own: "g"; first: "a"; asked: "function" }, "g", Chain>,
      { own: true; first: false; asked: boolean }
    >
  >,
  Expect<Equal<Visible<{ own: "a" }, "a", {}>, { own: true }>>,
];
