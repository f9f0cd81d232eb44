import type { Equal, Expect } from "../assert.js";
import type { PropsOf } from "./starter.js";

type Model<Name extends string, Props> = Record<Name, { props: Props }>;

export type Cases = [
  Expect<
    Equal<
      PropsOf<
        readonly [
          Model<"a", 1>,
          Model<"b", 2>,
          Model<"c", 3>,
          Model<"d", 4>,
          Model<"e", 5>,
        ]
      >,
      [1, 2, 3, 4, 5]
    >
  >,
  Expect<Equal<PropsOf<[Model<"a", { n: 1 } | null>]>, [{ n: 1 } | null]>>,
];
