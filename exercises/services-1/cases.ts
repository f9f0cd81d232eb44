import type { Equal, Expect } from "../assert.js";
import type { Store } from "./starter.js";

declare const empty: Store;

const store = empty
  .set("a", new Map<string, 1>())
  .set("b", true)
  .set("c", null)
  .set("d", (text: string) => text.length);
const first = store.get("a");
const third = store.get("c");
const last = store.get("d");

export type Cases = [
  Expect<Equal<typeof first, Map<string, 1>>>,
  Expect<Equal<typeof third, null>>,
  Expect<Equal<typeof last, (text: string) => number>>,
];

// @ts-expect-error An empty store has no names.
empty.get("a");
