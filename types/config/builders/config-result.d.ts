import type { SomeValues } from "../some-values.js";
import type { ConfigSchema } from "./config-schema.js";
import type { InferConfig } from "./infer-config.js";

/** The methods that sit beside the values. */
type ConfigMethods<Values, Report> = {
  /** Writes the values out, with the sensitive ones masked. */
  print: () => void;
  /** The values alone, in a new object. */
  toObject: () => Values;
  /** Reads the sources again, and throws or reports what does not fit. */
  validate: () => Report;
};

type FlatReadonly<Shape> = { readonly [Key in keyof Shape]: Shape[Key] } & {};

type WithConfigMethods<Values, Report> = FlatReadonly<
  Values & ConfigMethods<Values, Report>
>;

/**
 * What a `DefineConfig` returns: the values, with `print()`, `toObject()` and
 * `validate()`, in one flat and readonly object.
 *
 * @typeParam Schema - An object of builders, one for each variable.
 * @typeParam Report - What `validate()` returns.
 * @typeParam Throws - Whether a fault throws. If it may not, each value may be missing.
 *
 * @example
 * ```ts
 * import type { ConfigBuilder, ConfigResult } from "type-anatomy/config";
 *
 * type Config = ConfigResult<{ PORT: ConfigBuilder<number, true> }>;
 *
 * type Plain = ReturnType<Config["toObject"]>;
 * //   ^? type Plain = { PORT: number; }
 * ```
 */
export type ConfigResult<
  Schema extends ConfigSchema<string, Schema>,
  Report = void,
  Throws extends boolean = true,
> =
  // Were this distributive, generic code would see the constraint's values.
  [Schema] extends [never]
    ? never
    : false extends Throws
      ? WithConfigMethods<SomeValues<InferConfig<Schema>>, Report>
      : WithConfigMethods<InferConfig<Schema>, Report>;

export {};
