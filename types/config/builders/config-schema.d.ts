import type { Builder } from "../../internal/builder.js";

/** The result's methods would hide variables of these names. */
export type MethodName = "print" | "toObject" | "validate";

/** A `never` would refuse these names too, but would not say why. */
type NoMethodNames = {
  readonly [Name in MethodName]?: {
    error: `${Name} is a method of the config, so no variable can have that name`;
  };
};

/**
 * The constraint for a schema of builders: each reads from a known source, and
 * none is named `print`, `toObject` or `validate`. Use it in a function that
 * passes a schema on to a `DefineConfig`.
 *
 * @typeParam Source - The names of the sources other than `env`.
 * @typeParam Shape - The schema itself, to admit one declared as an interface.
 *
 * @example
 * ```ts
 * import type { ConfigBuilders, ConfigSchema } from "type-anatomy/config";
 *
 * declare const t: ConfigBuilders;
 *
 * const schema = { TOKEN: t.string().from("vault") };
 *
 * type Fits = typeof schema extends ConfigSchema<"vault"> ? true : false;
 * //   ^? type Fits = true
 * ```
 */
export type ConfigSchema<
  Source extends string = never,
  Shape = Record<string, unknown>,
> = object &
  NoMethodNames & {
    // It maps over the schema's own keys, since an interface fits no `Record`.
    readonly [Name in keyof Shape]: Builder<{ source: Source | "env" }>;
  };

export {};
