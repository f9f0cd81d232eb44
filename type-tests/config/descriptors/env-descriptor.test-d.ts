import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { EnvDescriptor } from "type-anatomy/config";

declare function accept(...descriptors: EnvDescriptor[]): void;

type Flat<Shape> = { [Key in keyof Shape]: Shape[Key] };
type Having<Part> = Flat<Extract<EnvDescriptor, Part>>;

interface Common<Value, Default, Answer = boolean | string> {
  readonly description?: string;
  readonly example?: Default;
  readonly sensitive?: boolean;
  readonly required?: boolean;
  readonly default?: Default;
  validate?(value: Value): Answer;
}

type Kind<Own> = Own & {
  readonly [
    Key in Exclude<
      "minLength" | "maxLength" | "pattern" | "min" | "max" | "enum" | "values",
      keyof Own
    >
  ]?: never;
};

type Text = Kind<{
  readonly type?: "string" | "url" | "email" | "regex";
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly pattern?: RegExp;
}>;
type Numeric = Kind<{
  readonly type: "number" | "port";
  readonly min?: number;
  readonly max?: number;
}>;
type Short = Kind<{
  readonly type?: "enum" | "string";
  readonly enum: readonly string[];
}>;
type Long = Kind<{ readonly type: "enum"; readonly values: readonly string[] }>;
type Plain<Type> = Kind<{ readonly type: Type }>;

test("has one member for each kind", () => {
  type Of<Own, Value> = Flat<
    Own & Common<Value, Value | string> & { readonly transform?: never }
  >;
  expectTypeOf<Having<{ transform?: never }>>().toEqualTypeOf<
    | Of<Text | Short | Long, string>
    | Of<Numeric, number>
    | Of<Plain<"boolean">, boolean>
    | Of<Plain<"date">, Date>
    | Of<Plain<"json">, unknown>
  >();
});

test("each kind may have a transform", () => {
  expectTypeOf<Having<{ transform: {} }>>().toEqualTypeOf<
    Flat<
      (Text | Numeric | Short | Long | Plain<"boolean" | "date" | "json">) &
        Common<unknown, unknown> & {
          readonly transform: (raw: string) => unknown;
        }
    >
  >();
});

test("types the callbacks of a literal", () => {
  accept(
    { type: "port", validate: (port) => port.toFixed() !== "80" },
    { type: "date", validate: (date) => date.getTime() > 0 || "Too early" },
    { validate: (text) => text.trim() === text },
    {
      transform: (raw) => raw.split(","),
      validate: (list: string[]) => list.length > 0,
    },
  );
});

test("rejects what does not fit the kind", () => {
  accept(
    { type: "port", min: 1, default: "80" },
    { minLength: 1 },
    { type: "enum", values: ["a"] },
  );
  // @ts-expect-error With no type it is text, which has no `min`.
  accept({ min: 1 });
  // @ts-expect-error A number has no length.
  accept({ type: "port", minLength: 1 });
  // @ts-expect-error A default is a number or raw text.
  accept({ type: "port", default: true });
  // @ts-expect-error The members are missing.
  accept({ type: "enum" });
  // @ts-expect-error There is no such type.
  accept({ type: "integer" });
});

test("the wide form has numeric enums, text patterns and a silent validate", () => {
  type Wide<Part> = Flat<Extract<EnvDescriptor<"wide">, Part>>;
  type Answer = boolean | string | void;
  type Of<Own, Value> = Flat<
    Own & Common<Value, Value | string, Answer> & { readonly transform?: never }
  >;
  type Texts =
    Short | (Omit<Text, "pattern"> & { readonly pattern?: RegExp | string });
  type Numbers =
    Numeric | (Omit<Numeric, "enum"> & { readonly enum: readonly number[] });
  type Members = readonly (string | number)[];
  type Mixed =
    | Kind<{ readonly type?: "enum"; readonly enum: Members }>
    | Kind<{ readonly type: "enum"; readonly values: Members }>;

  expectTypeOf<Wide<{ transform?: never }>>().toEqualTypeOf<
    | Of<Texts, string>
    | Of<Numbers, number>
    | Of<Mixed, string | number>
    | Of<Plain<"boolean">, boolean>
    | Of<Plain<"date">, Date>
    | Of<Plain<"json">, unknown>
  >();
  expectTypeOf<Wide<{ transform: {} }>>().toEqualTypeOf<
    Flat<
      (Texts | Numbers | Mixed | Plain<"boolean" | "date" | "json">) &
        Common<unknown, unknown, Answer> & {
          readonly transform: (raw: string) => unknown;
        }
    >
  >();
});

test("code that reads the narrow form is never given the wide one", () => {
  (narrow: EnvDescriptor): EnvDescriptor<"wide"> => narrow;
  // @ts-expect-error Its pattern may be text.
  (wide: EnvDescriptor<"wide">): EnvDescriptor => wide;
  // @ts-expect-error There are two forms.
  type Other = EnvDescriptor<"loose">;
});
