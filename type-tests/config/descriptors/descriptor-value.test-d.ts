import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EnvDescriptor } from "type-anatomy/config";
import type { ParsedValue } from "../../../types/config/descriptors/descriptor-value.js";

type TypeName = Exclude<EnvDescriptor["type"], "enum" | undefined>;

test("every type has its value", () => {
  expectTypeOf<{
    [Type in TypeName]: ParsedValue<{ type: Type }>;
  }>().toEqualTypeOf<{
    string: string;
    url: string;
    email: string;
    regex: string;
    number: number;
    port: number;
    boolean: boolean;
    date: Date;
    json: unknown;
  }>();
});

test("nothing is known of an enum whose members are not there", () => {
  expectTypeOf<ParsedValue<{ type: "enum" | "port" }>>().toBeUnknown();
});
