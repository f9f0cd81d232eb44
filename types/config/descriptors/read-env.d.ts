import type { Capture } from "../../internal/if-given.js";
import type { IfOk } from "../../internal/refusal.js";
import type { Loaded } from "../loaded.js";
import type { SomeValues } from "../some-values.js";
import type { CheckedDescriptors } from "./checked-descriptors.js";
import type { Accepted, UntilInferred } from "./descriptor-drafts.js";
import type { EnvCheck } from "./env-check.js";
import type { InferEnv } from "./infer-env.js";

/** The options that every implementation has. */
type ReadOptions<Mode> = {
  /** The variables, as text or as parsed values. */
  readonly env?: Loaded | undefined;
  /** On a fault, `"strict"` throws. The others leave that variable out. */
  readonly mode?: Mode | undefined;
};

/** A record such as `process.env` fits any type of optional keys. */
type NotVariables<Given> = IfOk<
  string extends keyof Given ? "Pass the variables as { env }" : "ok",
  unknown
>;

type ValuesInMode<Mode, Values> = [Mode & ("warn" | "silent")] extends [never]
  ? Values
  : SomeValues<Values>;

type ReadResults<Values, Check> = {
  values: Values;
  promise: Promise<Values>;
  check: Check;
};

/**
 * Like `ValidateEnv`, for a function whose second argument is an object of
 * options. Two of them concern the types:
 *
 * | Option | Meaning |
 * | --- | --- |
 * | `env` | The variables. A value may be text, or parsed already, as in a JSON file. The function checks either at run time. |
 * | `mode` | `"strict"`, the default, throws on a fault. `"warn"` and `"silent"` carry on, so each value may be missing. |
 *
 * A `mode` that may be one of several gives the values that may be missing. It
 * makes no difference to an `EnvCheck`, which says whether they are whole.
 *
 * @typeParam Options - The function's other options, such as files to load. Each is optional.
 * @typeParam Returns - Whether it returns the values, a promise of them, or an `EnvCheck`.
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { ReadEnv } from "type-anatomy/config";
 *
 * declare const readEnv: ReadEnv<{ dotenv: boolean }>;
 *
 * const whole = readEnv({ PORT: { type: "port" } }, { env: { PORT: 80 } });
 * //    ^? const whole: { PORT: number; }
 *
 * const some = readEnv({ HOST: {} }, { dotenv: true, mode: "warn" });
 * //    ^? const some: { HOST?: string | undefined; }
 * ```
 */
export type ReadEnv<
  Options extends object = {},
  Returns extends "values" | "promise" | "check" = "values",
  RequiredByDefault extends boolean = true,
> = <
  const Descriptors extends object & CheckedDescriptors<Descriptors>,
  Mode extends "strict" | "warn" | "silent" = "strict",
  Whole = unknown,
  Drafts = Record<string, unknown>,
  Given = unknown,
>(
  descriptors:
    Descriptors | UntilInferred<Whole, Drafts> | Accepted<Whole, Descriptors>,
  options?: ReadOptions<Mode> &
    Partial<Options> &
    Capture<Given> &
    NotVariables<Given>,
) => ReadResults<
  ValuesInMode<Mode, InferEnv<Descriptors, RequiredByDefault>>,
  EnvCheck<Descriptors, RequiredByDefault>
>[Returns];

export {};
