import type { Equal, Expect } from "../assert.js";
import type { Store } from "./starter.js";

declare const empty: Store;

const store = empty.set("port", 8080).set("hosts", ["a", "b"]);
const port = store.get("port");
const hosts = store.get("hosts");
const started = store.set("started", new Date()).get("started");

// @ts-expect-error Only the store that `set` returned has it.
store.get("started");

export type Checks = [
  Expect<Equal<typeof port, number>>,
  Expect<Equal<typeof hosts, string[]>>,
  Expect<Equal<typeof started, Date>>,
];
