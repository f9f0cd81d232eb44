import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  CreateInput,
  DefineEntity,
  Field,
  InferRecord,
  ReadableBy,
} from "type-anatomy/fields";

declare const entity: DefineEntity;

type Digit = 0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9;
type Name = `f${0 | 1 | 2}${Digit}${Digit}`;

test("an entity of 300 fields", () => {
  const wide = entity(
    "wide",
    {} as { [Each in Name]: Field<"other", Each, "default", "owner"> },
  ).timestamps(false);
  expectTypeOf<InferRecord<typeof wide>>().toEqualTypeOf<{
    [Each in Name | "id"]: Each extends "id" ? string : Each;
  }>();
  expectTypeOf<CreateInput<typeof wide>>().toEqualTypeOf<{
    [Each in Name]?: Each;
  }>();
  expectTypeOf<ReadableBy<typeof wide, "admin">>().toEqualTypeOf<{
    id: string;
  }>();
});
