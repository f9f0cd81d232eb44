import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EnvCheck,
  EnvDescriptor,
  InferEnv,
  ReadEnv,
} from "type-anatomy/config";

declare const readEnv: ReadEnv<{ dotenv: boolean }>;
declare const on: boolean;

const set = { PORT: { type: "port" } } as const;

interface Whole {
  PORT: number;
}
interface Some {
  PORT?: number;
}

test("infers and checks the descriptors as ValidateEnv does", () => {
  expectTypeOf(
    readEnv({
      PORT: { type: "port", validate: (port) => port > 1023 },
      LEVEL: { enum: ["info", "debug"], required: false },
    }),
  ).toEqualTypeOf<{ PORT: number; LEVEL: "info" | "debug" | undefined }>();
  // @ts-expect-error A port has no length.
  readEnv({ PORT: { type: "port", minLength: 1 } });
  // @ts-expect-error Descriptors are an object.
  readEnv("PORT");
});

test("a spread keeps its literals inside nested ternaries", () => {
  (on: boolean, typed: boolean, more: boolean) => {
    const env = readEnv(
      on
        ? {
            A: more
              ? { ...(typed ? { type: "port" } : {}), default: "1" }
              : { enum: ["1"], default: typed ? "1" : undefined },
          }
        : { A: { ...(typed ? { transform: (raw: string) => [raw] } : {}) } },
    );
    expectTypeOf(env.A).toEqualTypeOf<string | number | string[]>();
  };
});

test("the values are whole in the strict mode alone", () => {
  expectTypeOf(readEnv(set, {})).toEqualTypeOf<Whole>();
  expectTypeOf(readEnv(set, undefined)).toEqualTypeOf<Whole>();
  expectTypeOf(readEnv(set, { mode: "strict" })).toEqualTypeOf<Whole>();
  expectTypeOf(readEnv(set, { mode: "warn" })).toEqualTypeOf<Some>();
  expectTypeOf(readEnv(set, { mode: "silent" })).toEqualTypeOf<Some>();
  // @ts-expect-error There is no such mode.
  readEnv(set, { mode: "quiet" });
});

test("a mode that may be lenient counts as lenient", () => {
  const results = [
    readEnv(set, { mode: on ? "strict" : "warn" }),
    readEnv(set, { mode: on ? "warn" : undefined }),
    readEnv(set, { ...(on && { mode: "warn" }) }),
    readEnv(set, on ? { mode: "strict" } : { mode: "silent" }),
    readEnv(set, on ? { mode: "warn" } : undefined),
    readEnv(set, { mode: {} as any }),
  ] as const;
  expectTypeOf(results).toEqualTypeOf<
    readonly [Some, Some, Some, Some, Some, Some]
  >();
  expectTypeOf(
    readEnv(set, { mode: on ? "strict" : undefined }),
  ).toEqualTypeOf<Whole>();
});

test("`env` may hold parsed values, and has to be loaded", () => {
  interface Parsed {
    PORT: number;
  }
  readEnv(set, { env: {} as Parsed });
  readEnv(set, { env: on ? { PORT: "80" } : undefined });
  // @ts-expect-error The promise is not awaited.
  readEnv(set, { env: Promise.resolve({ PORT: 80 }) });
});

test("takes its own options, also as an interface, and no others", () => {
  interface Options {
    dotenv: true;
  }
  readEnv(set, { dotenv: true });
  readEnv(set, {} as Options);
  // @ts-expect-error The option is a boolean.
  readEnv(set, { dotenv: 1 });
  // @ts-expect-error The option is misspelt.
  readEnv(set, { mode: "strict", dotnev: true });
  // @ts-expect-error The variables go in `env`.
  readEnv(set, { PORT: "80" });
  // @ts-expect-error So does a record of them.
  readEnv(set, {} as Record<string, string | undefined>);
});

test("does not change its options", () => {
  type Options = NonNullable<Parameters<typeof readEnv<{}>>[1]>;
  expectTypeOf<Pick<Options, "env" | "mode">>().toEqualTypeOf<
    Readonly<Pick<Options, "env" | "mode">>
  >();
});

test("may return a promise or a check, and be lenient by default", () => {
  const load = {} as ReadEnv<{}, "promise">;
  const check = {} as ReadEnv<{}, "check", false>;
  const lenient = {} as ReadEnv<{}, "values", false>;
  expectTypeOf(load(set)).toEqualTypeOf<Promise<Whole>>();
  expectTypeOf(load(set, { mode: "warn" })).toEqualTypeOf<Promise<Some>>();
  expectTypeOf(check(set, { mode: "warn" })).toEqualTypeOf<
    EnvCheck<typeof set, false>
  >();
  expectTypeOf(lenient(set)).toEqualTypeOf<{ PORT: number | undefined }>();
});

test("works in generic code", () => {
  const load = <
    const Set extends Record<string, EnvDescriptor>,
    Options extends { dotenv?: boolean; mode?: "strict" },
  >(
    set: Set,
    options: Options,
  ): InferEnv<Set> => readEnv(set, options);
  const inMode = <Mode extends "strict" | "warn">(mode: Mode) =>
    readEnv(set, { mode });
  expectTypeOf(load(set, {})).toEqualTypeOf<Whole>();
  expectTypeOf(inMode("strict")).toEqualTypeOf<Whole>();
  expectTypeOf(inMode("warn")).toEqualTypeOf<Some>();
});

test("a default may be a tuple", () => {
  const transform = (raw: string): [string, number] => [raw, 1];
  const { A } = readEnv({ A: { transform, default: ["a", 1] } });
  expectTypeOf(A).toEqualTypeOf<[string, number]>();
});
