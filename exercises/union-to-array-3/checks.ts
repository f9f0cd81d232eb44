import type { Equal, Expect } from "../assert.js";
import type { SortBy } from "./starter.js";

type Levels = readonly ["debug", "info", "warn", "error"];

/** `[0, 1, …, Length - 1]` */
type Count<Length, Done extends number[] = []> = Done["length"] extends Length
  ? Done
  : Count<Length, [...Done, Done["length"]]>;

export type Checks = [
  Expect<Equal<SortBy<"error" | "debug", Levels>, ["debug", "error"]>>,
  Expect<Equal<SortBy<"warn" | "fatal", Levels>, ["warn"]>>,
  Expect<Equal<SortBy<never, Levels>, []>>,
  Expect<Equal<SortBy<1 | 2, [2, 1, 2]>, [2, 1]>>,
  Expect<Equal<SortBy<Count<200>[number], Count<200>>, Count<200>>>,
];
