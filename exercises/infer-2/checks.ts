import type { Equal, Expect } from "../assert.js";
import type { EventOf } from "./starter.js";

export type Checks = [
  Expect<Equal<EventOf<"onClick">, "click">>,
  Expect<Equal<EventOf<"title">, never>>,
  Expect<Equal<EventOf<"onOpen" | "onClose" | "id">, "open" | "close">>,
];
