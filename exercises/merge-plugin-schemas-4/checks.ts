import type { Equal, Expect } from "../assert.js";
import type { Overridden } from "./starter.js";

interface Plugin<Id, Keys extends string> {
  id: Id;
  schema: Record<Keys, string>;
}

type Db = Plugin<"db", "URL" | "PORT">;
type Web = Plugin<"web", "HOST" | "PORT">;
type Log = Plugin<"log", "LEVEL">;

export type Checks = [
  Expect<Equal<Overridden<[Db, Log]>, []>>,
  Expect<Equal<Overridden<[Db, Web]>, [["web", "PORT"]]>>,
  Expect<Equal<Overridden<readonly [Log, Web, Db]>, [["db", "PORT"]]>>,
  Expect<Equal<Overridden<[]>, []>>,
];
