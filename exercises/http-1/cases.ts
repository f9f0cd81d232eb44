import type { Equal, Expect } from "../assert.js";
import type { Params } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Params<"/{a}/{b}/{c}/{d}">,
      { a: string; b: string; c: string; d: string }
    >
  >,
  Expect<Equal<Params<"{tenant}/home">, { tenant: string }>>,
  Expect<Equal<Params<"/{from}{to}/{rest">, { from: string; to: string }>>,
  Expect<Equal<keyof Params<"">, never>>,
];
