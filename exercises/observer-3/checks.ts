import type { Equal, Expect } from "../assert.js";
import type { CreateBus } from "./starter.js";

declare const createBus: CreateBus;

const bus = createBus({
  tick: () => new Date(),
  save: () => ["draft"],
  close: null,
});

bus.on("tick", (...args) => {
  type Check = Expect<Equal<typeof args, [Date]>>;
});
bus.on("save", (...args) => {
  type Check = Expect<Equal<typeof args, [string[]]>>;
});
bus.on("close", (...args) => {
  type Check = Expect<Equal<typeof args, []>>;
});
// @ts-expect-error "open" has no accessor.
bus.on("open", () => {});

export type Checks = [
  Expect<Equal<Parameters<typeof bus.on>[0], "tick" | "save" | "close">>,
];
