import type { Equal, Expect } from "../assert.js";
import type { Getters } from "./starter.js";

const getters = {
  area() {
    return this.side ** 2;
  },
} satisfies Getters<{ side: number }>;

const area = { side: 2, ...getters }.area();

// @ts-expect-error: a getter takes no argument
({ scaled: (factor: number) => factor }) satisfies Getters<{ side: number }>;

export type Checks = [
  Expect<Equal<typeof area, number>>,
  Expect<Equal<Extract<keyof Getters<Date>, string>, string>>,
  Expect<Equal<ThisParameterType<Getters<Date>[string]>, Date>>,
  Expect<Equal<ThisParameterType<Getters<{ id: 1 }>[string]>, { id: 1 }>>,
  Expect<Equal<Parameters<Getters<Date>[string]>, []>>,
];
