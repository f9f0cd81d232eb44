import type { Equal, Expect } from "../assert.js";
import type { EventOf } from "./starter.js";

export type Cases = [
  Expect<Equal<EventOf<"onKeyDown">, "keyDown">>,
  Expect<Equal<EventOf<"buttonText">, never>>,
  Expect<Equal<EventOf<"onAnimationEnd" | "onX">, "animationEnd" | "x">>,
];
