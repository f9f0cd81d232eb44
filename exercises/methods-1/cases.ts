import type { Equal, Expect } from "../assert.js";
import type { Getters } from "./starter.js";

const getters = {
  label() {
    return this.name.toUpperCase();
  },
  parts() {
    return this.name.split(" ");
  },
  nothing() {
    return null;
  },
} satisfies Getters<{ name: string }>;

const label = { name: "a b", ...getters }.label();

export type Cases = [
  Expect<Equal<typeof label, string>>,
  Expect<Equal<ThisParameterType<Getters<string[]>[string]>, string[]>>,
];

// @ts-expect-error A getter is a function.
({ size: 1 }) satisfies Getters<{ name: string }>;
