import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  CreateEnvResult,
  EnvPlugin,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;
type Port = StandardSchemaV1<string, number>;
type Web = EnvPlugin<{ HOST: Text; PORT: Text }>;

test("is flat and readonly, and the server wins", () => {
  expectTypeOf<CreateEnvResult<[Web]>>().toEqualTypeOf<{
    readonly HOST: string;
    readonly PORT: string;
  }>();
  expectTypeOf<
    CreateEnvResult<readonly [Web], { PORT: Port }>
  >().toEqualTypeOf<{ readonly HOST: string; readonly PORT: number }>();
  expectTypeOf<CreateEnvResult<[]>>().toEqualTypeOf<{}>();
});

test("a plugin that may be absent has optional variables", () => {
  interface Expected {
    readonly HOST?: string;
    readonly PORT: number;
  }
  expectTypeOf<
    CreateEnvResult<Web[], { PORT: Port }>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    CreateEnvResult<[Web?], { PORT: Port }>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    CreateEnvResult<[Web] | [], { PORT: Port }>
  >().toEqualTypeOf<Expected>();
});

test("takes interfaces", () => {
  interface Schema {
    PORT: Port;
  }
  expectTypeOf<CreateEnvResult<[EnvPlugin<Schema>, Web?]>>().toEqualTypeOf<{
    readonly HOST?: string;
    readonly PORT: string | number;
  }>();
  expectTypeOf<
    CreateEnvResult<[EnvPlugin<Schema> | undefined]>
  >().toEqualTypeOf<{ readonly PORT?: number }>();
  expectTypeOf<CreateEnvResult<[], Schema>>().toEqualTypeOf<{
    readonly PORT: number;
  }>();
});

test("a falsy entry may stand beside a schema that is an interface", () => {
  interface Schema {
    PORT: Port;
  }
  expectTypeOf<
    CreateEnvResult<[EnvPlugin<Schema> | false, null]>
  >().toEqualTypeOf<{ readonly PORT?: number }>();
});

test("works in generic code", () => {
  type Names<
    Plugins extends readonly (EnvPlugin | undefined)[],
    Server extends StandardSchemaDictionary,
  > = keyof CreateEnvResult<Plugins, Server>;
  expectTypeOf<Names<[Web], { NAME: Text }>>().toEqualTypeOf<
    "HOST" | "PORT" | "NAME"
  >();
});

test("rejects what is no validator", () => {
  type Right = CreateEnvResult<[{ schema: { HOST: Text } }], { PORT: Port }>;
  // @ts-expect-error A plugin's schema holds validators.
  type InPlugin = CreateEnvResult<[{ schema: { HOST: string } }]>;
  // @ts-expect-error So does the server's.
  type InServer = CreateEnvResult<[], { PORT: number }>;
});

test("shared wins over the server, and the client over both", () => {
  type Of<Output> = StandardSchemaV1<string, Output>;
  expectTypeOf<
    CreateEnvResult<
      [{ schema: { A: Of<0>; B: Of<0>; C: Of<0>; D: Of<0> } }],
      { B: Of<1>; C: Of<1>; D: Of<1> },
      { D: Of<3> },
      { C: Of<2>; D: Of<2> }
    >
  >().toEqualTypeOf<{
    readonly A: 0;
    readonly B: 1;
    readonly C: 2;
    readonly D: 3;
  }>();
});
