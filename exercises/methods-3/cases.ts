import type { Equal, Expect } from "../assert.js";
import type { StoreConfig } from "./starter.js";

declare function store<Data, Getters, Actions>(
  config: StoreConfig<Data, Getters, Actions>,
): Actions;

const basket = store({
  data: { prices: [1], owner: "me" },
  getters: {
    dearest() {
      return Math.max(...this.prices);
    },
    initials() {
      // @ts-expect-error This store has no count.
      this.count;
      return [this.owner];
    },
  },
  actions: {
    rename(owner: string) {
      this.owner = owner;
      return this.initials;
    },
    total() {
      return { dearest: this.dearest, initials: this.rename("you") };
    },
  },
});

export type Cases = [
  Expect<
    Equal<
      ReturnType<typeof basket.total>,
      { dearest: number; initials: string[] }
    >
  >,
];
