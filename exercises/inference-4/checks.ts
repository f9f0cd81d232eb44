import type { Equal, Expect } from "../assert.js";
import type { Needs } from "./starter.js";

interface HasUser {
  user: string;
}
interface HasBody {
  body: string;
}

export type Checks = [
  Expect<Equal<Needs<[(request: HasUser) => void]>, HasUser>>,
  Expect<
    Equal<
      Needs<[(request: HasUser) => void, (request: HasBody) => number]>,
      HasUser & HasBody
    >
  >,
];
