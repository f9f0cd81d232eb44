import type { Equal, Expect } from "../assert.js";
import type { Detached } from "./starter.js";

interface Own {
  join(this: string[], separator: string, ...more: number[]): string;
  pick: (this: Date, a: 1, b: 2, c: 3) => null;
  tags: string[];
}

export type Cases = [
  Expect<
    Equal<
      Detached<Own>["join"],
      (self: string[], separator: string, ...more: number[]) => string
    >
  >,
  Expect<Equal<Detached<Own>["pick"], (self: Date, a: 1, b: 2, c: 3) => null>>,
  Expect<Equal<keyof Detached<Own>, "join" | "pick">>,
  Expect<Equal<keyof Detached<{ id: 1 }>, never>>,
];
