import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Entity, KeysOfTypes } from "type-anatomy";

/** `["m199", ..., "m0"]`: an order that no sort gives. */
type Countdown<
  Length,
  Names extends string[] = [],
> = Names["length"] extends Length
  ? Names
  : Countdown<Length, [`m${Names["length"]}`, ...Names]>;

type ModelsNamed<Names extends string[]> = {
  [Index in keyof Names]: Record<Names[Index], { index: Index }>;
};

type Names = Countdown<200>;
type Models = ModelsNamed<Names>;

test("200 models keep their order", () => {
  expectTypeOf<KeysOfTypes<Models>>().toEqualTypeOf<Names>();
  expectTypeOf<KeysOfTypes<Models>["length"]>().toEqualTypeOf<200>();
});

test("an entity of 200 models has the first and the last", () => {
  type Data = Entity<Models>["models"];
  expectTypeOf<Data["m199"]>().toEqualTypeOf<{ index: "0" }>();
  expectTypeOf<Data["m0"]>().toEqualTypeOf<{ index: "199" }>();
});

test("so do 120 models that are anonymous object types", () => {
  type Anonymous<List> = {
    [Index in keyof List]: { [Name in List[Index] & string]: 1 };
  };
  expectTypeOf<KeysOfTypes<Anonymous<Countdown<120>>>>().toEqualTypeOf<
    Countdown<120>
  >();
});
