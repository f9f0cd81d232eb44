import type { Equal, Expect } from "../assert.js";
import { store } from "./starter.js";

const user = store(
  { first: "Ada", last: "Lovelace" },
  {
    full() {
      return `${this.first} ${this.last}`;
    },
    size() {
      return this.full().length;
    },
  },
);

store(
  { on: true },
  {
    flip() {
      // @ts-expect-error: the state has no such property
      this.off = false;
    },
  },
);

export type Cases = [Expect<Equal<typeof user.size, () => number>>];
