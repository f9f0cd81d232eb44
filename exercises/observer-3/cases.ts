import type { Equal, Expect } from "../assert.js";
import type { CreateBus } from "./starter.js";

declare const createBus: CreateBus;

const bus = createBus({
  open: null,
  toggle: (): boolean => true,
  find: (): string | null => null,
});

bus.on("toggle", (...args) => {
  type Check = Expect<Equal<typeof args, [boolean]>>;
});
bus.on("find", (...args) => {
  type Check = Expect<Equal<typeof args, [string | null]>>;
});
bus.on("open", (...args) => {
  type Check = Expect<Equal<typeof args, []>>;
});

export type Cases = [
  Expect<Equal<Parameters<typeof bus.on>[0], "open" | "toggle" | "find">>,
];

// @ts-expect-error This bus has no "tick".
bus.on("tick", () => {});
