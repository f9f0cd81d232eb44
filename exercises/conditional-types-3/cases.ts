import type { Equal, Expect } from "../assert.js";
import type { Setting } from "./starter.js";

export type Cases = [
  Expect<Equal<Setting<{ proxy: null }, { proxy: string }, "proxy">, null>>,
  Expect<Equal<Setting<{ debug: false }, {}, "debug">, false>>,
  Expect<Equal<Setting<{ debug: undefined }, {}, "debug">, never>>,
  Expect<Equal<Setting<{}, { a: 1; b: 2; c: 3 }, "c">, 3>>,
];
