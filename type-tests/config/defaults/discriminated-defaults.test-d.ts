import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { StandardSchemaV1 } from "type-anatomy";
import type { DiscriminatedDefaults } from "type-anatomy/config";

interface Input {
  NODE_ENV?: "dev" | "prod";
  STAGE: "1" | "2";
  PORT: string;
}
interface Output {
  NODE_ENV: "dev" | "prod";
  STAGE: 1 | 2;
  PORT: number;
}
type Schema = StandardSchemaV1<Input, Output>;

test("each mode has some of the other variables, in their input types", () => {
  interface Others {
    STAGE?: "1" | "2";
    PORT?: string;
  }
  expectTypeOf<DiscriminatedDefaults<Schema>>().toEqualTypeOf<{
    dev?: Others;
    prod?: Others;
  }>();
});

test("the modes are the discriminator's values after validation", () => {
  interface Others {
    NODE_ENV?: "dev" | "prod";
    PORT?: string;
  }
  expectTypeOf<DiscriminatedDefaults<Schema, "STAGE">>().toEqualTypeOf<{
    1?: Others;
    2?: Others;
  }>();
});

test("an unset discriminator is no mode", () => {
  type Values = Record<"A", string> & { NODE_ENV?: "dev" | null | undefined };
  expectTypeOf<
    DiscriminatedDefaults<StandardSchemaV1<Values>>
  >().toEqualTypeOf<{ dev?: { A?: string } }>();
});

test("each member of a union has its own variables", () => {
  type Values =
    | { NODE_ENV: "dev" | "test"; SEED: string }
    | { NODE_ENV: "prod"; CDN: string };
  expectTypeOf<
    DiscriminatedDefaults<StandardSchemaV1<Values>>
  >().toEqualTypeOf<{
    dev?: { SEED?: string };
    test?: { SEED?: string };
    prod?: { CDN?: string };
  }>();
});

test("an index signature hides no variable", () => {
  interface Loose {
    [name: string]: unknown;
    NODE_ENV: "dev";
    PORT: string;
  }
  type Dev = NonNullable<DiscriminatedDefaults<StandardSchemaV1<Loose>>["dev"]>;
  expectTypeOf<Dev["PORT"]>().toEqualTypeOf<string | undefined>();
});

test("a schema that takes unknown has the variables of its output", () => {
  type Defaults = DiscriminatedDefaults<StandardSchemaV1<unknown, Output>>;
  expectTypeOf<Defaults["dev"]>().toEqualTypeOf<
    { STAGE?: unknown; PORT?: unknown } | undefined
  >();
});

test("a schema that parses text has no variables to give defaults to", () => {
  type Defaults = DiscriminatedDefaults<StandardSchemaV1<string, Output>>;
  expectTypeOf<Defaults["dev"]>().toEqualTypeOf<undefined>();
});

test("no schema has no modes", () => {
  expectTypeOf<DiscriminatedDefaults<never>>().toEqualTypeOf<{}>();
});

test("works in generic code", () => {
  type By<
    Name extends string,
    Own extends StandardSchemaV1<unknown, Record<Name, string>>,
  > = DiscriminatedDefaults<Own, Name>;
  expectTypeOf<keyof By<"NODE_ENV", Schema>>().toEqualTypeOf<"dev" | "prod">();
});

test("rejects an unknown mode, variable or discriminator", () => {
  type Defaults = DiscriminatedDefaults<Schema>;
  const right: Defaults = { dev: { PORT: "80" }, prod: {} };
  // @ts-expect-error There is no such mode.
  const mode: Defaults = { dev: {}, staging: {} };
  // @ts-expect-error There is no such variable.
  const variable: Defaults = { dev: { PORT: "80", PROT: "80" } };
  // @ts-expect-error A mode cannot choose the mode.
  const itself: Defaults = { dev: { NODE_ENV: "prod" } };
  // @ts-expect-error A default has yet to be parsed.
  const parsed: Defaults = { dev: { PORT: 80 } };
  // @ts-expect-error There is no such discriminator.
  type Named = DiscriminatedDefaults<Schema, "MODE">;
  // @ts-expect-error The default discriminator must be there too.
  type Implied = DiscriminatedDefaults<StandardSchemaV1<{ PORT: string }>>;
  // @ts-expect-error A date cannot be a key.
  type NoKey = DiscriminatedDefaults<StandardSchemaV1<{ NODE_ENV: Date }>>;
  // @ts-expect-error The schema must be of an object.
  type NoObject = DiscriminatedDefaults<StandardSchemaV1<string>>;
});
