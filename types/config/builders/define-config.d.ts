import type { UnlessFault } from "../../internal/explained.js";
import type { Flatten } from "../../internal/flatten.js";
import type { Loaded } from "../loaded.js";
import type { ConfigSchema } from "./config-schema.js";
import type { InferConfig } from "./infer-config.js";

/** An optional key is fine, but an `undefined` in its place is not. */
type OmissionHints<Schema> = {
  [Name in keyof Schema]: undefined extends Required<Schema>[Name]
    ? { error: "To omit a key, write ...(on && { KEY: value })" }
    : unknown;
};

/** One test of all the values spares most schemas a test of each. */
type NoUndefined<Schema> = UnlessFault<
  undefined extends Schema[keyof Schema] ? "undefined" : never,
  unknown,
  OmissionHints<Schema>
>;

/** The methods that sit beside the values. */
type ConfigMethods<Values> = {
  /** Writes the values out, with the sensitive ones masked. */
  readonly print: () => void;
  /** The values alone, in a new object. */
  readonly toObject: () => Values;
  /** Reads the sources again, and throws if they do not fit the schema. */
  readonly validate: () => void;
};

/**
 * What a `DefineConfig` returns: the values, with `print()`, `toObject()` and
 * `validate()`, in one flat and readonly object.
 *
 * @typeParam Schema - An object of builders, one for each variable.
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
export type ConfigResult<Schema extends ConfigSchema<string, Schema>> =
  // Were this distributive, generic code would see the constraint's values.
  [Schema] extends [never]
    ? never
    : Flatten<
        Readonly<InferConfig<Schema>> & ConfigMethods<InferConfig<Schema>>
      >;

/**
 * The type of `defineConfig({ sources?, schema })`. Each source is an object of
 * raw values, not a promise of one, and a source that is absent has no values.
 * `env` is always there, and `.from()` must name it or a key of `sources`.
 *
 * @example
 * ```ts
 * import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";
 *
 * declare const t: ConfigBuilders;
 * declare const defineConfig: DefineConfig;
 *
 * const config = defineConfig({
 *   sources: { vault: { TOKEN: "secret" } },
 *   schema: { TOKEN: t.string().from("vault").required() },
 * });
 *
 * const token = config.TOKEN;
 * //    ^? const token: string
 * ```
 */
export type DefineConfig = <
  Schema extends NoUndefined<Schema> & ConfigSchema<Source, Schema>,
  Source extends string = never,
>(options: {
  readonly sources?: {
    readonly [Name in Source]?: Loaded | undefined;
  };
  readonly schema: Schema;
}) => ConfigResult<Schema>;

export {};
