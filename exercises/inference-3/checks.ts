import type { Equal, Expect } from "../assert.js";
import { store } from "./starter.js";

const counter = store(
  { count: 2 },
  {
    times(factor: number) {
      return this.count * factor;
    },
  },
);

export type Checks = [
  Expect<Equal<keyof typeof counter, "times">>,
  Expect<Equal<typeof counter.times, (factor: number) => number>>,
];
