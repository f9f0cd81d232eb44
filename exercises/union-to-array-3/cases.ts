import type { Equal, Expect } from "../assert.js";
import type { SortBy } from "./starter.js";

/** `["0", "1", …]` */
type Count<Length, Done extends string[] = []> = Done["length"] extends Length
  ? Done
  : Count<Length, [...Done, `${Done["length"]}`]>;

export type Cases = [
  Expect<
    Equal<
      SortBy<"c" | "a" | "e", ["e", "d", "c", "b", "a", "e"]>,
      ["e", "c", "a"]
    >
  >,
  Expect<
    Equal<SortBy<boolean | null, [null, true, false]>, [null, true, false]>
  >,
  Expect<Equal<SortBy<"a", []>, []>>,
  Expect<Equal<SortBy<"199" | "7", Count<200>>, ["7", "199"]>>,
  Expect<Equal<SortBy<Count<200>[number], Count<200>>, Count<200>>>,
];
