import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  CheckEnv,
  EnvCheck,
  EnvDescriptor,
  InferEnv,
  ValidateEnv,
} from "type-anatomy/config";

declare const validateEnv: ValidateEnv;
declare const checkEnv: CheckEnv;

test("infers the values with no `as const`", () => {
  expectTypeOf(
    validateEnv({
      HOST: {
        description: "Host",
        example: "localhost",
        minLength: 1,
        maxLength: 9,
        pattern: /./,
      },
      URL: { type: "url", minLength: 1, sensitive: true, required: false },
      PORT: { type: "port", default: 3000, example: 80, min: 1, max: 9 },
      RAW: { type: "number", default: "1" },
      DEBUG: { type: "boolean", default: false },
      SINCE: { type: "date", default: new Date() },
      FLAGS: { type: "json", default: { a: [1] } },
      LEVEL: { enum: ["info", "debug"], default: "info" },
      MODE: { type: "enum", values: ["a", "b"], default: "b" },
      HOSTS: { transform: (raw) => raw.split(","), default: "a,b" },
      TAGS: { transform: (raw: string) => raw.split(","), default: ["a"] },
    }),
  ).toEqualTypeOf<{
    HOST: string;
    URL: string | undefined;
    PORT: number;
    RAW: number;
    DEBUG: boolean;
    SINCE: Date;
    FLAGS: unknown;
    LEVEL: "info" | "debug";
    MODE: "a" | "b";
    HOSTS: string[];
    TAGS: string[];
  }>();
});

test("`validate` is given the parsed value", () => {
  const env = validateEnv({
    HOST: { validate: (value) => expectTypeOf(value).toEqualTypeOf<string>() },
    PORT: {
      type: "port",
      required: false,
      validate: (value) => expectTypeOf(value).toEqualTypeOf<number>(),
    },
    LEVEL: {
      enum: ["a", "b"],
      validate: (value) => expectTypeOf(value).toEqualTypeOf<"a" | "b">(),
    },
    HOSTS: {
      transform: (raw: string) => raw.split(","),
      validate: (value) => expectTypeOf(value).toEqualTypeOf<string[]>(),
    },
    SIZE: {
      transform: (raw) => raw.length,
      validate: (size: number) => size > 0 || "Empty",
    },
    LOOSE: {
      required: true,
      transform: (raw) => raw.length,
      validate: (value) => expectTypeOf(value).toEqualTypeOf<unknown>(),
    },
  });
  expectTypeOf(env).toEqualTypeOf<{
    HOST: string;
    PORT: number | undefined;
    LEVEL: "a" | "b";
    HOSTS: string[];
    SIZE: number;
    LOOSE: number;
  }>();
});

test("a literal default may stand for a mutable value", () => {
  type Tree = number | Tree[];
  type Frozen = string | readonly Frozen[];
  interface Parsed {
    rows: { cells: string[] }[];
    range: [number, number];
    tree?: Tree;
    frozen?: Frozen;
    format?: () => string;
  }
  const transform = {} as (raw: string) => Parsed;
  const rows = [{ cells: ["a"] }] as const;
  const range = [1, 2] as const;
  validateEnv({
    A: {
      transform,
      default: {
        rows,
        range,
        tree: [1, [2]],
        frozen: [["a"]],
        format: () => "",
      },
    },
  });
  // @ts-expect-error The range has two numbers.
  validateEnv({ A: { transform, default: { rows, range: [1] } } });
  // @ts-expect-error A row has cells.
  validateEnv({ A: { transform, default: { rows: [1], range } } });
  // @ts-expect-error The format is a function.
  validateEnv({ A: { transform, default: { rows, range, format: 1 } } });
  // @ts-expect-error A number is no date.
  validateEnv({ A: { type: "date", default: 0 } });
});

test("a lone callback has its type too", () => {
  expectTypeOf(
    validateEnv({ SIZE: { transform: (raw) => raw.length } }),
  ).toEqualTypeOf<{ SIZE: number }>();
  expectTypeOf(
    validateEnv({ HOST: { validate: (host) => host.length > 0 } }),
  ).toEqualTypeOf<{ HOST: string }>();
});

test("the place of the result does not disturb inference", () => {
  const annotated: { HOST: string; PORT: number } = validateEnv({
    HOST: {},
    PORT: { type: "port", validate: (port) => port > 0 },
  });
  const { PORT } = validateEnv({
    PORT: { type: "port", validate: (port) => port > 0 },
  });
  expectTypeOf(PORT).toEqualTypeOf<number>();
});

declare const on: boolean;

test("a descriptor may be one of several", () => {
  expectTypeOf(
    validateEnv({
      PORT: { type: "port" },
      DSN: on ? { type: "url" } : { type: "url", required: false },
      LIMIT: on ? { type: "number", min: 1 } : { enum: ["none"] },
      MODE: on
        ? { type: "enum", values: ["a"] }
        : { type: "boolean", default: true },
      SIZE: on
        ? { type: "port", validate: (port) => port > 0 }
        : { type: "port", required: false },
      ...(on && { SINCE: { type: "date" } }),
    }),
  ).toEqualTypeOf<{
    PORT: number;
    DSN: string | undefined;
    LIMIT: number | "none";
    MODE: "a" | boolean;
    SIZE: number | undefined;
    SINCE?: Date;
  }>();
  expectTypeOf(validateEnv(on ? { HOST: {} } : {}).HOST).toEqualTypeOf<
    string | undefined
  >();
  // @ts-expect-error A key is left out with a spread.
  validateEnv({ SINCE: on ? { type: "date" } : undefined });
  // @ts-expect-error Each side is checked.
  validateEnv({ PORT: on ? { type: "port" } : { type: "prot" } });
});

test("a setting may be absent, or one of several", () => {
  expectTypeOf(
    validateEnv({
      A: { type: on ? "port" : undefined },
      B: { enum: on ? ["a"] : ["b"] },
      C: { enum: on ? ["a"] : undefined },
      D: { ...(on && { enum: ["a"] }) },
      E: { type: "port", ...(on && { required: false }) },
    }),
  ).toEqualTypeOf<{
    A: number | string;
    B: "a" | "b";
    C: string;
    D: string;
    E: number | undefined;
  }>();
});

test("a variable whose name is computed may be missing", () => {
  expectTypeOf(
    validateEnv({ [on ? "A" : "B"]: { type: "port" } }).A,
  ).toEqualTypeOf<number | undefined>();
});

test("stored descriptors need `as const`", () => {
  const kept = { PORT: { type: "port" } } as const;
  const widened = { PORT: { type: "port" } };
  validateEnv(kept);
  // @ts-expect-error The type has become any string.
  validateEnv(widened);
  // @ts-expect-error Descriptors are an object.
  validateEnv("PORT");
});

test("only the variables that are read must be text", () => {
  interface ImportMetaEnv {
    [name: string]: any;
    MODE: string;
    DEV: boolean;
  }
  const source = {} as ImportMetaEnv;
  expectTypeOf(validateEnv({ MODE: {}, VITE_URL: {} }, source)).toEqualTypeOf<{
    MODE: string;
    VITE_URL: string;
  }>();
  checkEnv({ MODE: {} }, { MODE: on ? "test" : undefined, DEV: true });
  // @ts-expect-error DEV is read, and is no text.
  validateEnv({ DEV: {} }, source);
  // @ts-expect-error Any name may hold a number.
  checkEnv({ DEV: {} }, {} as Record<string, number>);
  // @ts-expect-error The source is not awaited.
  validateEnv({ MODE: {} }, Promise.resolve(source));
  // @ts-expect-error The source is an object.
  validateEnv({ MODE: {} }, "MODE=test");
});

test("one descriptor, one setting or the source may be generic", () => {
  const one = <Descriptor extends EnvDescriptor>(A: Descriptor) =>
    validateEnv({ A });
  const oneOf = <Member extends string>(members: readonly Member[]) =>
    validateEnv({ A: { enum: members } });
  const from = <Source extends Record<string, string | undefined>>(
    source: Source,
  ) => validateEnv({ A: {} }, source);
  const wrong = <Descriptor extends string>(A: Descriptor) =>
    // @ts-expect-error A string is no descriptor.
    validateEnv({ A });
  const wrongFlag = <Flag extends string>(required: Flag) =>
    // @ts-expect-error A string is no flag.
    validateEnv({ A: { required } });
  expectTypeOf(one({ type: "port" })).toEqualTypeOf<{ A: number }>();
  expectTypeOf(oneOf(["a"])).toEqualTypeOf<{ A: "a" }>();
  expectTypeOf(from({})).toEqualTypeOf<{ A: string }>();
});

test("variables may be optional by default", () => {
  const lenient = {} as ValidateEnv<false>;
  expectTypeOf(lenient({ A: {}, B: { required: true } })).toEqualTypeOf<{
    A: string | undefined;
    B: string;
  }>();
});

test("takes interfaces, and a source of text", () => {
  interface Descriptors {
    PORT: { type: "port" };
  }
  interface Source {
    PORT?: string;
  }
  expectTypeOf(validateEnv({} as Descriptors, {} as Source)).toEqualTypeOf<{
    PORT: number;
  }>();
  checkEnv({} as Descriptors, {} as Source);
  type Raw = Record<string, string | undefined> | undefined;
  expectTypeOf<Parameters<typeof validateEnv<{}>>[1]>().toEqualTypeOf<Raw>();
  expectTypeOf<Parameters<typeof checkEnv<{}>>[1]>().toEqualTypeOf<Raw>();
  // @ts-expect-error Raw values are text.
  validateEnv({} as Descriptors, { PORT: 80 });
});

test("a type may be a type parameter, of one kind or of several", () => {
  const numeric = <Type extends "port" | "number">(type: Type) =>
    validateEnv({ A: { type, min: 1, default: 3 } });
  const mixed = <Type extends "port" | "url" | "boolean">(type: Type) =>
    validateEnv({
      A: { type, required: false },
      B: { type, default: "1", validate: (value) => value !== "" },
      C: { type, transform: (raw: string) => [raw] },
    });
  expectTypeOf(numeric("port")).toEqualTypeOf<{ A: number }>();
  expectTypeOf(mixed("boolean")).toEqualTypeOf<{
    A: boolean | undefined;
    B: boolean;
    C: string[];
  }>();
});

test("a type parameter allows only what suits each of its types", () => {
  <Type extends "port" | "url">(type: Type) => {
    validateEnv({ A: { type, default: "1" } });
    // @ts-expect-error A URL has no minimum.
    validateEnv({ A: { type, min: 1 } });
    // @ts-expect-error A number is no default for a URL.
    validateEnv({ A: { type, default: 1 } });
    // @ts-expect-error A transform is a function.
    validateEnv({ A: { type, transform: 1 } });
    // @ts-expect-error A validate is a function.
    validateEnv({ A: { type, validate: 1 } });
  };
  <Type extends "port" | "enum">(type: Type) =>
    // @ts-expect-error An enum needs its values.
    validateEnv({ A: { type } });
});

test("a spread keeps its literals inside nested ternaries", () => {
  (on: boolean, typed: boolean, more: boolean) => {
    const env = validateEnv(
      on
        ? {
            A: more
              ? { ...(typed ? { type: "port" } : {}), default: "1" }
              : { enum: ["1"], default: typed ? "1" : undefined },
          }
        : { A: { ...(typed ? { transform: (raw: string) => [raw] } : {}) } },
    );
    expectTypeOf(env.A).toEqualTypeOf<string | number | string[]>();

    const { values } = checkEnv(
      on
        ? {
            A: more
              ? { ...(typed ? { type: "port" } : {}), default: "1" }
              : { enum: ["1"], default: typed ? "1" : undefined },
          }
        : { A: { ...(typed ? { transform: (raw: string) => [raw] } : {}) } },
    );
    expectTypeOf(values.A).toEqualTypeOf<
      string | number | string[] | undefined
    >();

    // @ts-expect-error One side that fits does not excuse the other.
    validateEnv(on ? { A: { type: "port" } } : { A: { type: "prot" } });
  };
});

test("a ternary keeps numbers and booleans, and a draft takes null", () => {
  (on: boolean, transform: (raw: string) => 1 | 2) => {
    expectTypeOf(
      validateEnv({
        A: on ? { transform, default: 1 } : { type: "url" },
        B: on ? { type: "port", required: true } : { type: "url" },
      }),
    ).toEqualTypeOf<{ A: 1 | 2 | string; B: number | string }>();
  };
  expectTypeOf(
    validateEnv({ A: { transform: (raw) => raw || null, default: null } }),
  ).toEqualTypeOf<{ A: string | null }>();
});

test("a type may be absent, and the default of JSON may be null", () => {
  (port: { type?: "port" }) => {
    expectTypeOf(
      validateEnv({ A: port, B: { type: "json", default: null } }),
    ).toEqualTypeOf<{ A: string | number; B: unknown }>();
  };
});

test("InferEnv takes whatever fits EnvDescriptor", () => {
  expectTypeOf<
    InferEnv<{ A: { enum: ["a"]; example: "raw text" } }>
  >().toEqualTypeOf<{ A: "a" }>();
});

test("a default may be a tuple", () => {
  const transform = (raw: string): [string, number] => [raw, 1];
  const { values } = checkEnv({ A: { transform, default: ["a", 1] } });
  expectTypeOf(values.A).toEqualTypeOf<[string, number] | undefined>();
});

test("a default may be of a recursive type", () => {
  type Nested = number | Nested[];
  const transform = (raw: string): Nested => raw.length;
  const { A } = validateEnv({ A: { transform, default: [1, [2]] } });
  expectTypeOf(A).toEqualTypeOf<Nested>();
  // @ts-expect-error The inner list holds a boolean.
  validateEnv({ A: { transform, default: [1, [true]] } });
});

test("works in generic code", () => {
  const load = <const Set extends Record<string, EnvDescriptor>>(
    set: Set,
  ): InferEnv<Set> => validateEnv(set);
  expectTypeOf(load({ PORT: { type: "port" } })).toEqualTypeOf<{
    PORT: number;
  }>();
});

test("CheckEnv infers in the same way", () => {
  expectTypeOf(checkEnv({ PORT: { type: "port" } })).toEqualTypeOf<
    EnvCheck<{ PORT: { type: "port" } }>
  >();
  const check = ({} as CheckEnv<false>)({
    PORT: { type: "port", validate: (port) => port > 0 },
  });
  if (check.valid)
    expectTypeOf(check.values).toEqualTypeOf<{ PORT: number | undefined }>();
  checkEnv({ HOST: { validate: (host) => host.length > 0 } });
  // @ts-expect-error A port has no length.
  checkEnv({ PORT: { type: "port", minLength: 1 } });
});

test("the type that a refusal demands is its message", () => {
  validateEnv({
    A: { min: "min is for numbers only", values: "values needs the type enum" },
    B: { type: "port", pattern: "pattern is for text only" },
    C: { defualt: "A descriptor has no such property" },
    D: "A descriptor is an object, such as { type: 'port' }",
  });
});

test("rejects a default or a callback of the wrong type", () => {
  validateEnv({
    A: { type: "port", default: 80 },
    B: { enum: ["a"], default: "a" },
  });
  // @ts-expect-error A default is a number or raw text.
  validateEnv({ A: { type: "port", default: true } });
  // @ts-expect-error With no type it is text.
  validateEnv({ A: { default: 80 } });
  // @ts-expect-error An enum's default is a member.
  validateEnv({ A: { enum: ["a"], default: "b" } });
  // @ts-expect-error In either spelling.
  validateEnv({ A: { type: "enum", values: ["a"], default: "b" } });
  // @ts-expect-error The transform gives a number.
  validateEnv({ A: { transform: Number, default: true } });
  // @ts-expect-error A transform takes text.
  validateEnv({ A: { transform: (raw: number) => raw } });
  // @ts-expect-error `validate` takes the parsed value.
  validateEnv({ A: { type: "port", validate: (raw: string) => !raw } });
  // @ts-expect-error `validate` returns a boolean or a message.
  validateEnv({ A: { type: "port", validate: (port) => port } });
});

test("rejects a property that does not fit the kind", () => {
  validateEnv({
    A: { type: "port", min: 1 },
    B: { type: "url", pattern: /./ },
  });
  // @ts-expect-error Only numbers have `min`.
  validateEnv({ A: { type: "url", min: 1 } });
  // @ts-expect-error Only text has `pattern`.
  validateEnv({ A: { type: "port", pattern: /./ } });
  // @ts-expect-error A date is neither.
  validateEnv({ A: { type: "date", maxLength: 1 } });
  // @ts-expect-error `values` needs `type: "enum"`.
  validateEnv({ A: { values: ["a"] } });
  // @ts-expect-error `type: "enum"` needs `values`.
  validateEnv({ A: { type: "enum" } });
  // @ts-expect-error The members of an enum are text or numbers.
  validateEnv({ A: { enum: [true] } });
  // @ts-expect-error An empty enum would be `never`.
  validateEnv({ A: { enum: [] } });
  // @ts-expect-error In either spelling.
  validateEnv({ A: { type: "enum", values: [] } });
  // @ts-expect-error The property is misspelt.
  validateEnv({ A: { type: "port", defualt: 80 } });
  // @ts-expect-error The type is misspelt.
  validateEnv({ A: { type: "prot" } });
  // @ts-expect-error A descriptor is an object.
  validateEnv({ A: "port" });
});

test("an enum may have numbers", () => {
  expectTypeOf(
    validateEnv({
      BITS: { type: "number", enum: [128, 256], default: 256, min: 1 },
      PORT: { type: "port", enum: [80, 443], default: "443" },
      BARE: { enum: [1, 2], required: false },
      LONG: { type: "enum", values: [1, 2], default: 1 },
      MIXED: { type: "enum", enum: ["auto", 4], default: "auto" },
      TEXT: { type: "string", enum: ["a"] },
      EITHER: { type: on ? "port" : undefined, enum: on ? [1] : [2] },
      CHECKED: {
        enum: [1, 2],
        validate: (value) => expectTypeOf(value).toEqualTypeOf<1 | 2>(),
      },
    }),
  ).toEqualTypeOf<{
    BITS: 128 | 256;
    PORT: 80 | 443;
    BARE: 1 | 2 | undefined;
    LONG: 1 | 2;
    MIXED: "auto" | 4;
    TEXT: "a";
    EITHER: 1 | 2;
    CHECKED: 1 | 2;
  }>();
  // @ts-expect-error A number has no member that is text.
  validateEnv({ A: { type: "number", enum: ["1"] } });
  // @ts-expect-error Text has no member that is a number.
  validateEnv({ A: { type: "string", enum: [1] } });
  // @ts-expect-error A boolean has no members to choose.
  validateEnv({ A: { type: "boolean", enum: [1] } });
  // @ts-expect-error The default is no member.
  validateEnv({ A: { enum: [1], default: 2 } });
  // @ts-expect-error Nor does it spell one.
  validateEnv({ A: { enum: [1], default: "2" } });

  const transform = (raw: string) => [raw];
  validateEnv({ A: { enum: [1], transform, default: "1" } });
  // @ts-expect-error A default that is not text is not transformed.
  validateEnv({ A: { enum: [1], transform, default: 1 } });
});

test("a pattern may be text, and `validate` may return nothing", () => {
  expectTypeOf(
    validateEnv({
      SLUG: { pattern: "^[a-z]+$" },
      PORT: {
        type: "port",
        validate(port) {
          if (port < 1024) return "is a system port";
        },
      },
      HOST: { validate() {} },
    }),
  ).toEqualTypeOf<{ SLUG: string; PORT: number; HOST: string }>();
  // @ts-expect-error A pattern is a RegExp or its source.
  validateEnv({ SLUG: { pattern: 1 } });
  // @ts-expect-error Nothing would wait for the answer.
  validateEnv({ HOST: { validate: async () => {} } });
});

test("the wide form works in generic code", () => {
  const load = <const Set extends Record<string, EnvDescriptor<"wide">>>(
    set: Set,
  ): InferEnv<Set> => validateEnv(set);
  const one = <Descriptor extends EnvDescriptor<"wide">>(A: Descriptor) =>
    validateEnv({ A });
  expectTypeOf(load({ A: { enum: [1] } })).toEqualTypeOf<{ A: 1 }>();
  expectTypeOf(one({ pattern: "a" })).toEqualTypeOf<{ A: string }>();
});

test("options are not taken for a source", () => {
  const env = { HOST: "a" };
  validateEnv({ HOST: {} }, { ...env, env: "test" });
  // @ts-expect-error HOST would be unset.
  validateEnv({ HOST: {} }, { env });
});

test("any text may spell a member of an unknown list of numbers", () => {
  (members: number[], text: string) => {
    expectTypeOf(
      validateEnv({ A: { enum: members, default: text } }),
    ).toEqualTypeOf<{ A: number }>();
    // @ts-expect-error A boolean is neither a member nor text.
    validateEnv({ A: { enum: members, default: true } });
  };
});

test("a transform may be undefined", () => {
  expectTypeOf(
    validateEnv({
      KEY: { transform: on ? (raw: string) => [raw] : undefined },
    }),
  ).toEqualTypeOf<{ KEY: string | string[] }>();
});
