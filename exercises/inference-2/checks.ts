import type { Equal, Expect } from "../assert.js";
import { machine } from "./starter.js";

const door = machine({
  states: ["open", "shut"],
  initial: "shut",
  next: (state) => {
    type Given = Expect<Equal<typeof state, "open" | "shut">>;
    return state;
  },
});

// @ts-expect-error: "ajar" is not a state
machine({ states: ["open", "shut"], initial: "ajar" });

export type Checks = [Expect<Equal<typeof door, "open" | "shut">>];
