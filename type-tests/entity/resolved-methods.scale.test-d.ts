import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ResolvedMethods } from "type-anatomy";

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type OwnName = `m${0 | 1 | 2 | 3 | 4}${Digit}${Digit}`;
type BaseName = `m${4 | 5}${Digit}${Digit}`;

type Own = { [Name in OwnName]: () => Name };
type Base = Record<BaseName, () => "base">;

test("500 methods, of which 100 override the prototype's", () => {
  expectTypeOf<ResolvedMethods<{}, Own, Base>>().toEqualTypeOf<{
    [Name in OwnName | BaseName]: Name extends OwnName
      ? () => Name
      : () => "base";
  }>();
});
