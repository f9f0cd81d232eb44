import type { Equal, Expect } from "../assert.js";
import type { StoreConfig } from "./starter.js";

declare function store<Data, Getters, Actions>(
  config: StoreConfig<Data, Getters, Actions>,
): Actions;

const counter = store({
  data: { count: 0 },
  getters: {
    isEven() {
      // @ts-expect-error: a getter may not write
      this.count = 0;
      // @ts-expect-error: a getter cannot reach the actions
      this.set(1);
      return this.count % 2 === 0;
    },
  },
  actions: {
    set(amount: number) {
      this.count = amount;
      return this.count;
    },
    step() {
      // @ts-expect-error: a getter's result is readonly
      this.isEven = true;
      return { count: this.set(1), even: this.isEven };
    },
  },
});

const text = store({
  data: { words: ["a"] },
  getters: {
    line() {
      return this.words.join(" ");
    },
  },
  actions: {
    read() {
      return this.line;
    },
  },
});

export type Checks = [
  Expect<Equal<ReturnType<typeof counter.set>, number>>,
  Expect<
    Equal<ReturnType<typeof counter.step>, { count: number; even: boolean }>
  >,
  Expect<Equal<ReturnType<typeof text.read>, string>>,
];
