import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ResolvedSchema,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Gives<Output> = StandardSchemaV1<string, Output>;
type Text = StandardSchemaV1<string>;

interface Base {
  URL: Gives<"base">;
}
interface Pool {
  SIZE: Gives<number>;
}
interface When {
  pool: Pool;
  cache: { TTL: Gives<number>; KEY?: Text };
}
interface Either {
  ssl: {
    true: { CERT: Text; MODE: Gives<"on"> };
    false: { MODE: Gives<"off"> };
  };
}

type WithWhen<Options> = ResolvedSchema<Base, When, {}, never, Options>;
type WithEither<Options> = ResolvedSchema<{}, {}, Either, never, Options>;
type WithProviders<Providers> = ResolvedSchema<
  {},
  {},
  {},
  "providers",
  { providers: Providers }
>;

interface GitHub {
  GITHUB_CLIENT_ID: Text;
  GITHUB_CLIENT_SECRET: Text;
}

test("base is always there", () => {
  expectTypeOf<ResolvedSchema<Base>>().toEqualTypeOf<Base>();
  expectTypeOf<WithWhen<{}>>().toEqualTypeOf<Base>();
  expectTypeOf<WithWhen<undefined>>().toEqualTypeOf<Base>();
  expectTypeOf<WithWhen<{ pool: false; custom: true }>>().toEqualTypeOf<Base>();
});

test("a true flag adds its dictionary", () => {
  expectTypeOf<WithWhen<{ pool: true }>>().toEqualTypeOf<{
    URL: Gives<"base">;
    SIZE: Gives<number>;
  }>();
  expectTypeOf<WithWhen<{ pool: true; cache: true }>>().toEqualTypeOf<{
    URL: Gives<"base">;
    SIZE: Gives<number>;
    TTL: Gives<number>;
    KEY?: Text;
  }>();
});

test("a flag that may be true makes its keys optional", () => {
  interface Expected {
    URL: Gives<"base">;
    SIZE?: Gives<number>;
  }
  expectTypeOf<WithWhen<{ pool: boolean }>>().toEqualTypeOf<Expected>();
  expectTypeOf<WithWhen<{ pool?: true }>>().toEqualTypeOf<Expected>();
  expectTypeOf<WithWhen<{ pool: any }>>().toEqualTypeOf<Expected>();
  expectTypeOf<
    WithWhen<{ pool: true } | { cache: false }>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    ResolvedSchema<Base, { pool?: Pool }, {}, never, { pool: true }>
  >().toEqualTypeOf<Expected>();
});

test("flags that may be absent make their keys optional", () => {
  expectTypeOf<
    ResolvedSchema<
      {},
      When | undefined,
      Either | undefined,
      never,
      { pool: true }
    >
  >().toEqualTypeOf<{ SIZE?: Gives<number>; MODE?: Gives<"off"> }>();
});

test("either picks a side, and false by default", () => {
  expectTypeOf<WithEither<{ ssl: true }>>().toEqualTypeOf<
    Either["ssl"]["true"]
  >();
  expectTypeOf<WithEither<{ ssl: false }>>().toEqualTypeOf<
    Either["ssl"]["false"]
  >();
  expectTypeOf<WithEither<{}>>().toEqualTypeOf<Either["ssl"]["false"]>();
  expectTypeOf<WithEither<{ ssl: boolean }>>().toEqualTypeOf<{
    CERT?: Text;
    MODE: Gives<"on"> | Gives<"off">;
  }>();
});

test("base, when, either and the credentials override in that order", () => {
  type Schema<Options> = ResolvedSchema<
    { A_CLIENT_ID: Gives<"base"> },
    { when: { A_CLIENT_ID: Gives<"when"> } },
    { either: { true: { A_CLIENT_ID: Gives<"either"> }; false: {} } },
    "providers",
    Options
  >;
  expectTypeOf<Schema<{ when: true }>["A_CLIENT_ID"]>().toEqualTypeOf<
    Gives<"when">
  >();
  expectTypeOf<Schema<{ when: boolean }>["A_CLIENT_ID"]>().toEqualTypeOf<
    Gives<"base"> | Gives<"when">
  >();
  expectTypeOf<
    Schema<{ when: true; either: true }>["A_CLIENT_ID"]
  >().toEqualTypeOf<Gives<"either">>();
  expectTypeOf<
    Schema<{ either: true; providers: ["a"] }>["A_CLIENT_ID"]
  >().toEqualTypeOf<Text>();
});

test("a key that two flags set is the union of both", () => {
  type Schema<Options> = ResolvedSchema<
    {},
    { a: { KEY: Gives<1> }; b: { KEY: Gives<2> } },
    {},
    never,
    Options
  >;
  expectTypeOf<Schema<{ a: true; b: true }>>().toEqualTypeOf<{
    KEY: Gives<1> | Gives<2>;
  }>();
  expectTypeOf<Schema<{ a: true; b: boolean }>>().toEqualTypeOf<{
    KEY: Gives<1> | Gives<2>;
  }>();
  expectTypeOf<Schema<{ b: true }>>().toEqualTypeOf<{ KEY: Gives<2> }>();
});

test("each provider adds a client ID and a secret", () => {
  expectTypeOf<WithProviders<readonly ["github"]>>().toEqualTypeOf<GitHub>();
  expectTypeOf<WithProviders<["github", "azure-ad-b2c"]>>().toEqualTypeOf<{
    GITHUB_CLIENT_ID: Text;
    GITHUB_CLIENT_SECRET: Text;
    AZURE_AD_B2C_CLIENT_ID: Text;
    AZURE_AD_B2C_CLIENT_SECRET: Text;
  }>();
  expectTypeOf<WithProviders<[]>>().toEqualTypeOf<{}>();
  expectTypeOf<
    ResolvedSchema<Base, {}, {}, "providers">
  >().toEqualTypeOf<Base>();
  expectTypeOf<
    ResolvedSchema<Base, {}, {}, undefined, { providers: ["github"] }>
  >().toEqualTypeOf<Base>();
});

test("a provider that may be listed has optional keys", () => {
  expectTypeOf<WithProviders<"github"[]>>().toEqualTypeOf<Partial<GitHub>>();
  expectTypeOf<WithProviders<["github"?]>>().toEqualTypeOf<Partial<GitHub>>();
  expectTypeOf<WithProviders<["github" | undefined]>>().toEqualTypeOf<
    Partial<GitHub>
  >();
  expectTypeOf<WithProviders<["github"] | undefined>>().toEqualTypeOf<
    Partial<GitHub>
  >();
  expectTypeOf<WithProviders<string[]>>().toEqualTypeOf<{}>();
});

test("works in generic code", () => {
  type Resolve<
    Always extends StandardSchemaDictionary,
    Flags extends Record<string, StandardSchemaDictionary>,
    Sides extends Record<
      string,
      { true: StandardSchemaDictionary; false: StandardSchemaDictionary }
    >,
    Options,
  > = keyof ResolvedSchema<Always, Flags, Sides, never, Options>;
  expectTypeOf<
    Resolve<{ A: Text }, { b: { B: Text } }, {}, { b: true }>
  >().toEqualTypeOf<"A" | "B">();
});

test("rejects what is no dictionary of validators", () => {
  type Right = ResolvedSchema<
    Base,
    { pool: Pool },
    { ssl: { true: Pool; false: Base } }
  >;
  // @ts-expect-error A string is no validator.
  type InBase = ResolvedSchema<{ URL: string }>;
  // @ts-expect-error A flag holds a dictionary, not a validator.
  type InWhen = ResolvedSchema<Base, { pool: Text }>;
  // @ts-expect-error The flags are an object.
  type WhenText = ResolvedSchema<Base, "pool">;
  // @ts-expect-error The false side is missing.
  type NoFalse = ResolvedSchema<Base, {}, { ssl: { true: Pool } }>;
  // @ts-expect-error The true side is missing.
  type NoTrue = ResolvedSchema<Base, {}, { ssl: { false: Pool } }>;
  type Sides = Record<"true" | "false", { A: string }>;
  // @ts-expect-error A string is no validator.
  type InSide = ResolvedSchema<Base, {}, { ssl: Sides }>;
  // @ts-expect-error The flags are an object.
  type EitherText = ResolvedSchema<Base, {}, "ssl">;
});

test("`extend` wins over the credentials, if it holds validators", () => {
  type Own = StandardSchemaV1<string, 1>;
  type Extended<Value> = ResolvedSchema<
    {},
    {},
    {},
    "providers",
    { providers: ["x"]; extend: Value }
  >;
  expectTypeOf<Extended<{ X_CLIENT_ID: Own; MORE?: Own }>>().toEqualTypeOf<{
    X_CLIENT_ID: Own;
    X_CLIENT_SECRET: StandardSchemaV1<string>;
    MORE?: Own;
  }>();
  expectTypeOf<keyof Extended<{ days: number }>>().toEqualTypeOf<
    "X_CLIENT_ID" | "X_CLIENT_SECRET"
  >();
  expectTypeOf<Extended<{ days: number } | { MORE: Own }>>().toEqualTypeOf<{
    X_CLIENT_ID: StandardSchemaV1<string>;
    X_CLIENT_SECRET: StandardSchemaV1<string>;
    MORE?: Own;
  }>();
});
