import type { Equal, Expect } from "../assert.js";
import type { Column, Input } from "./starter.js";

export type Checks = [
  Expect<Equal<Input<{ name: Column<string, never> }>, { name: string }>>,
  Expect<
    Equal<
      Input<{ name: Column<string, "unique">; age: Column<number, "default"> }>,
      { name: string; age?: number }
    >
  >,
  Expect<
    Equal<
      Input<{
        id: Column<string, "generated">;
        on: Column<boolean, "default" | "unique">;
      }>,
      { on?: boolean }
    >
  >,
  Expect<Equal<Input<{ at: Column<Date, "default" | "generated"> }>, {}>>,
];
