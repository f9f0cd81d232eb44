import type { Equal, Expect } from "../assert.js";
import type { Accepting } from "./starter.js";

interface Handlers {
  log: (value: unknown) => void;
  trim: (text: string) => string;
  send: (verb: "get") => void;
}

export type Checks = [
  Expect<Equal<Accepting<Handlers, "get">, "log" | "trim" | "send">>,
  Expect<Equal<Accepting<Handlers, string>, "log" | "trim">>,
  Expect<Equal<Accepting<Handlers, number>, "log">>,
];
