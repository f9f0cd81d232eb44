import type { Equal, Expect } from "../assert.js";
import type { AlwaysHasMethods } from "./starter.js";

export type Cases = [
  Expect<
    Equal<AlwaysHasMethods<{ a(): 1 } | { b(): 1 } | { c(): 1; d(): 1 }>, true>
  >,
  Expect<Equal<AlwaysHasMethods<{ a(): 1 } | Record<string, () => 1>>, false>>,
  Expect<Equal<AlwaysHasMethods<Record<number, () => 1>>, false>>,
  Expect<Equal<AlwaysHasMethods<{ 0(): 1 }>, true>>,
  Expect<Equal<AlwaysHasMethods<undefined>, false>>,
];
