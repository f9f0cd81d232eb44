import type { PossibleKeys } from "../../env/merge-plugin-schemas.js";
import type { Loaded } from "../loaded.js";
import type { CheckedDescriptors } from "./checked-descriptors.js";
import type { ParsedValue } from "./descriptor-value.js";
import type { EnvCheck } from "./env-check.js";
import type { InferEnv } from "./infer-env.js";

/**
 * `const` does not reach into the branches of a ternary. There a literal
 * is kept only if the expected type mentions one. Every value fits this.
 */
type AnyLiteral = "" | 0 | boolean | {} | null | undefined | readonly ""[];

/**
 * An object with an unannotated callback cannot be inferred as a whole
 * until the callback has a type. Through a mapped type it is inferred
 * property by property, so this draft of each descriptor is ready in
 * time to type its `validate`.
 */
type WithCallbacks<Drafts> = {
  [Name in keyof Drafts]: {
    [Key in keyof Drafts[Name]]: Drafts[Name][Key];
  } & {
    [setting: string]: AnyLiteral;
    transform?(raw: string): unknown;
    validate?(value: ParsedValue<Drafts[Name]>): unknown;
  };
};

/**
 * The drafts only lend types to callbacks. `Whole` is inferred once
 * those have them, and then this is `never`, which leaves the argument
 * to be checked.
 */
type UntilInferred<Whole, Drafts> = unknown extends Whole
  ? WithCallbacks<Drafts>
  : Whole extends never
    ? Whole
    : never;

/**
 * The compiler reads the argument once more after inference, without
 * `AnyLiteral`, and may then widen a literal in a spread inside a
 * ternary. If the first reading fits, the second need not.
 */
type Accepted<Whole, Descriptors> = [Whole] extends [Descriptors]
  ? object
  : never;

/** `Names` are the variables that are read. */
type TextAt<Source, Names> = {
  [Name in keyof Source]: Name & Names extends never
    ? unknown
    : string | undefined;
};

/**
 * A source has text for the variables that are read, and anything
 * beside them.
 */
type TextSource<Source, Descriptors> = Loaded &
  TextAt<Source, PossibleKeys<Descriptors>>;

/**
 * The type of a function that reads the variables of a set of `EnvDescriptor`s
 * from `source`, and returns their `InferEnv` or throws. It needs no `as const`,
 * and reports a mistake on the property that has it.
 *
 * `source` must have text for those variables, and may have anything beside
 * them, as Vite's `import.meta.env` does.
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
