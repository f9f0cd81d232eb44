import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Field, FieldPolicy } from "type-anatomy/fields";

declare const text: Field<"text", string>;
declare const count: Field<"number", number>;
declare const date: Field<"other", Date>;
declare const author: Field<"belongsTo", string>;

type Common =
  | "~state"
  | "optional"
  | "default"
  | "unique"
  | "omit"
  | "encrypted"
  | "readable"
  | "writable"
  | "readOnly"
  | "adminOnly"
  | "ownerWritable";

test("a new field has no flags, and is open to everyone", () => {
  expectTypeOf<Pick<typeof text, "~state">>().toEqualTypeOf<{
    readonly "~state": {
      kind: "text";
      value: string;
      flags: never;
      read: "everyone";
      write: "everyone";
    };
  }>();
});

test("the kind picks the modifiers", () => {
  expectTypeOf<keyof typeof date>().toEqualTypeOf<Common>();
  expectTypeOf<keyof typeof author>().toEqualTypeOf<Common>();
  expectTypeOf<keyof typeof count>().toEqualTypeOf<Common | "gt" | "gte">();
  expectTypeOf<keyof typeof text>().toEqualTypeOf<
    | Common
    | "trim"
    | "lower"
    | "upper"
    | "min"
    | "max"
    | "regex"
    | "url"
    | "email"
    | "password"
    | "searchable"
    | "embedding"
    | "instruction"
  >();
  text.optional().trim();
  // @ts-expect-error Only text can be trimmed.
  count.optional().trim();
  count.default(1).gt(0);
  // @ts-expect-error Only numbers have bounds.
  text.default("a").gt(0);
});

test("checks and clean-ups leave the type alone", () => {
  const checked = text
    .trim()
    .lower()
    .upper()
    .min(1)
    .max(9)
    .regex(/a/)
    .url()
    .email()
    .password()
    .unique()
    .encrypted()
    .instruction()
    .instruction("A summary");
  expectTypeOf(checked).toEqualTypeOf(text);
  expectTypeOf(count.gt(0).gte(1).unique()).toEqualTypeOf(count);
});

test("each flag is added to the set, in any order and once", () => {
  type All = Field<
    "text",
    string | null,
    "optional" | "default" | "omit" | "searchable" | "embedding"
  >;
  expectTypeOf(
    text.optional().default("").omit().searchable().embedding(),
  ).toEqualTypeOf<All>();
  expectTypeOf(
    text.embedding().searchable().omit().default("").optional().optional(),
  ).toEqualTypeOf<All>();
  expectTypeOf(author.optional()).toEqualTypeOf<
    Field<"belongsTo", string | null, "optional">
  >();
  expectTypeOf(date.omit()).toEqualTypeOf<Field<"other", Date, "omit">>();
});

test("a default is a value of the field's type, or makes one", () => {
  date.default(new Date(0)).default(() => new Date());
  // @ts-expect-error A string is no Date.
  date.default("now");
  text.optional().default(null);
  // @ts-expect-error Only an optional field can be null.
  text.default(null);
  ({}) as Field<"other", string[]> satisfies {
    default: (value: readonly string[]) => unknown;
  };
});

test("a policy replaces the one before it", () => {
  type With<Read, Write> = Field<"number", number, "omit", Read, Write>;
  const base = count.omit().readable("owner").writable("authenticated");
  expectTypeOf(base).toEqualTypeOf<With<"owner", "authenticated">>();
  expectTypeOf(base.readable("none")).toEqualTypeOf<
    With<"none", "authenticated">
  >();
  expectTypeOf(base.readOnly()).toEqualTypeOf<With<"owner", "none">>();
  expectTypeOf(base.adminOnly()).toEqualTypeOf<With<"admin", "admin">>();
  expectTypeOf(base.ownerWritable()).toEqualTypeOf<With<"owner", "owner">>();
  // @ts-expect-error The role is misspelt.
  base.readable("ownr");
});

test("a policy function is typed, and kept as a word", () => {
  const guarded = text
    .readable(({ user, record }) => user?.id === record.authorId)
    .writable(async ({ operation }) => operation === "create");
  expectTypeOf(guarded).toEqualTypeOf<
    Field<"text", string, never, "function", "function">
  >();
  expectTypeOf(text.readable({} as "owner" | (() => boolean))).toEqualTypeOf<
    Field<"text", string, never, "owner" | "function">
  >();
});

test("an annotation can neither forget a flag nor add one", () => {
  text.omit() satisfies Field<"text", string, "omit">;
  // @ts-expect-error The field would be read.
  text.omit() satisfies Field<"text", string>;
  // @ts-expect-error The field has no default.
  text satisfies Field<"text", string, "default">;
});

test("works inside generic code", () => {
  const guard = <Value, Flags, Policy extends FieldPolicy>(
    field: Field<"text", Value, Flags>,
    policy: Policy,
  ) => field.trim().optional().readable(policy);
  expectTypeOf(guard(text.searchable(), "admin")).toEqualTypeOf<
    Field<"text", string | null, "searchable" | "optional", "admin">
  >();
});

test("each check takes a message", () => {
  const checked = text
    .min(1, "a")
    .max(9, "b")
    .regex(/a/, "c")
    .url("d")
    .email("e");
  expectTypeOf(checked).toEqualTypeOf(text);
  expectTypeOf(count.gt(0, "f").gte(1, "g")).toEqualTypeOf(count);
  // @ts-expect-error A message is text.
  count.gt(0, 1);
});

test("an embedding may name its provider", () => {
  expectTypeOf<Parameters<typeof text.embedding>>().toEqualTypeOf<
    [options?: { readonly provider?: string | undefined } | undefined]
  >();
  expectTypeOf(text.embedding({ provider: "local" })).toEqualTypeOf<
    Field<"text", string, "embedding">
  >();
});

test("every call keeps the application's user and roles", () => {
  interface App {
    user: { id: string; age: number };
    role: "clerk";
  }
  const name = {} as Field<"text", string, never, "everyone", "everyone", App>;
  const guarded = name
    .optional()
    .default("")
    .omit()
    .searchable()
    .embedding()
    .readOnly()
    .adminOnly()
    .ownerWritable()
    .readable("clerk")
    .writable(({ user }) => user !== null && user.age > 17);
  expectTypeOf(guarded).toEqualTypeOf<
    Field<
      "text",
      string | null,
      "optional" | "default" | "omit" | "searchable" | "embedding",
      "clerk",
      "function",
      App
    >
  >();
  // @ts-expect-error This field's application has no such role.
  text.readable("clerk");
});
