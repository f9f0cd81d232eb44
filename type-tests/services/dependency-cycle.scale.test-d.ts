import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DependencyCycle } from "type-anatomy/services";

/** `Count` diamonds, each standing on the next: 2 ** Count paths in all. */
type Layers<
  Count,
  Found = never,
  Done extends 0[] = [],
  Next extends 0[] = [...Done, 0],
> = Done["length"] extends Count
  ? Found
  : Layers<
      Count,
      | Found
      | [
          `top${Done["length"]}`,
          [`left${Done["length"]}`, `right${Done["length"]}`],
        ]
      | [`${"left" | "right"}${Done["length"]}`, [`top${Next["length"]}`]],
      Next
    >;
type Diamonds = { [Layer in Layers<40> as Layer[0]]: Layer[1] };

test("40 stacked diamonds have no cycle", () => {
  expectTypeOf<DependencyCycle<Diamonds>>().toEqualTypeOf<never>();
});

test("a cycle below them is found", () => {
  expectTypeOf<
    DependencyCycle<Diamonds & { top40: ["top39"] }>
  >().toEqualTypeOf<["top39", "left39", "top40", "top39"]>();
});
