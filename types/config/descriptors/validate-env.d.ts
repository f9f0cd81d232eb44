import type { PossibleKeys } from "../../internal/keys.js";
import type { Loaded } from "../loaded.js";
import type { CheckedDescriptors } from "./checked-descriptors.js";
import type { Accepted, UntilInferred } from "./descriptor-drafts.js";
import type { EnvCheck } from "./env-check.js";
import type { InferEnv } from "./infer-env.js";

/** `Names` are the variables that are read. */
type TextAt<Source, Names> = {
  [Name in keyof Source]: Name & Names extends never
    ? unknown
    : string | undefined;
};

/** Taken for a source, `{ env }` would leave every variable unset. */
interface NotOptions {
  env?:
    "Pass the variables themselves, or use ReadEnv" | (string & {}) | undefined;
}

/**
 * A source has text for the variables that are read, and anything
 * beside them.
 */
type TextSource<Source, Descriptors> = Loaded &
  NotOptions &
  TextAt<Source, PossibleKeys<Descriptors>>;

/**
 * The type of a function that reads the variables of a set of `EnvDescriptor`s
 * from `source`, and returns their `InferEnv` or throws. It needs no `as const`,
 * and reports a mistake on the property that has it.
 *
 * `source` must have text for those variables, and may have anything beside
 * them, as Vite's `import.meta.env` does. For options in its place, or for
 * values that are not text, see `ReadEnv`.
 *
 * `validate` is given the parsed value. Beside a `transform`, that needs the
 * annotation `raw: string`, or one on the parameter of `validate`.
 *
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { ValidateEnv } from "type-anatomy/config";
 *
 * declare const validateEnv: ValidateEnv;
 *
 * const env = validateEnv({
 *   PORT: { type: "port", default: 3000, validate: (port) => port > 1023 },
 *   HOSTS: { transform: (raw) => raw.split(",") },
 * });
 *
 * type Env = typeof env;
 * //   ^? type Env = { PORT: number; HOSTS: string[]; }
 * ```
 */
export type ValidateEnv<RequiredByDefault extends boolean = true> = <
  const Descriptors extends object & CheckedDescriptors<Descriptors>,
  Whole = unknown,
  Drafts = Record<string, unknown>,
  Source extends TextSource<Source, Descriptors> = Record<
    string,
    string | undefined
  >,
>(
  descriptors:
    Descriptors | UntilInferred<Whole, Drafts> | Accepted<Whole, Descriptors>,
  source?: Source,
) => InferEnv<Descriptors, RequiredByDefault>;

/**
 * Like `ValidateEnv`, for a function that returns an `EnvCheck` and does not throw.
 *
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { CheckEnv } from "type-anatomy/config";
 *
 * declare const checkEnv: CheckEnv;
 *
 * const { valid, values } = checkEnv({ PORT: { type: "port" } });
 *
 * const port = valid ? values.PORT : 3000;
 * //    ^? const port: number
 * ```
 */
export type CheckEnv<RequiredByDefault extends boolean = true> = <
  const Descriptors extends object & CheckedDescriptors<Descriptors>,
  Whole = unknown,
  Drafts = Record<string, unknown>,
  Source extends TextSource<Source, Descriptors> = Record<
    string,
    string | undefined
  >,
>(
  descriptors:
    Descriptors | UntilInferred<Whole, Drafts> | Accepted<Whole, Descriptors>,
  source?: Source,
) => EnvCheck<Descriptors, RequiredByDefault>;

export {};
