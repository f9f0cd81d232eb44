import type { Equal, Expect } from "../assert.js";
import type { Join } from "./starter.js";

export type Cases = [
  Expect<Equal<Join<["", "users", ""], "/">, "/users/">>,
  Expect<
    Equal<
      Join<readonly ["1", "2", "3", "4", "5", "6"], ", ">,
      "1, 2, 3, 4, 5, 6"
    >
  >,
  Expect<Equal<Join<["a", "b"], "">, "ab">>,
];
