import type { Equal, Expect } from "../assert.js";
import type { Characters } from "./starter.js";

type Ten = "0123456789";
type Sixty = `${Ten}${Ten}${Ten}${Ten}${Ten}${Ten}`;

export type Checks = [
  Expect<Equal<Characters<"abc">, ["a", "b", "c"]>>,
  Expect<Equal<Characters<"">, []>>,
  Expect<Equal<Characters<Sixty>["length"], 60>>,
];
