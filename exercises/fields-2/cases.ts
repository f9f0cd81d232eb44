import type { Equal, Expect } from "../assert.js";
import type { Column, Input } from "./starter.js";

export type Cases = [
  Expect<
    Equal<
      Input<{
        a: Column<1, "generated" | "unique">;
        b: Column<2, "indexed" | "default">;
        c: Column<3, "indexed" | "unique">;
        d: Column<4, never>;
      }>,
      { b?: 2; c: 3; d: 4 }
    >
  >,
  Expect<
    Equal<
      Input<{ note: Column<string | undefined, never> }>,
      { note: string | undefined }
    >
  >,
  Expect<Equal<Input<{}>, {}>>,
];
