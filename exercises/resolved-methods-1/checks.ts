import type { Equal, Expect } from "../assert.js";
import type { Clashes } from "./starter.js";

type Reserved = "update" | "getIdentifier";

export type Checks = [
  Expect<Equal<Clashes<{ update(): 1; greet(): 2 }, Reserved>, "update">>,
  Expect<Equal<Clashes<{ greet(): 2 }, Reserved>, never>>,
  Expect<Equal<Clashes<{ greet?(): 2 }, "greet">, "greet">>,
  Expect<Equal<Clashes<undefined, Reserved>, never>>,
  Expect<Equal<Clashes<{ update(): 1 } | undefined, Reserved>, "update">>,
  Expect<
    Equal<Clashes<{ update(): 1 } | { getIdentifier(): 2 }, Reserved>, Reserved>
  >,
];
