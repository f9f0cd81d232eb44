import type { Builder, DefaultValue } from "../../internal/builder.js";

/**
 * One configuration variable, part of the way through its chain of calls. Each
 * call replaces at most one type argument, so a chain's type never grows.
 *
 * @typeParam Value - The variable's type when it is set.
 * @typeParam Present - `true` once `required` or `default` has been called.
 * @typeParam Source - The name of the source that it is read from.
 *
 * @example
 * ```ts
 * import type { ConfigBuilders } from "type-anatomy/config";
 *
 * declare const t: ConfigBuilders;
 *
 * const port = t.string().from("file").transform(Number).default(3000);
 * //    ^? const port: ConfigBuilder<number, true, "file">
 * ```
 */
export interface ConfigBuilder<
  Value,
  Present extends boolean = boolean,
  Source extends string = "env",
> extends Builder<{ value: Value; present: Present; source: Source }> {
  /** Makes a missing value an error. */
  required(): ConfigBuilder<Value, true, Source>;
  /** Stands in for a missing value here, and goes through the later steps. */
  default(value: DefaultValue<Value>): ConfigBuilder<Value, true, Source>;
  /** Reads from the source of this name. The last call wins. */
  from<Name extends string>(source: Name): ConfigBuilder<Value, Present, Name>;
  /** Converts the value. It is not called for a missing one. */
  transform<Result>(
    convert: (value: Value) => Result,
  ): ConfigBuilder<Result, Present, Source>;
  /** Accepts the value with `true`, and rejects it with `false` or a message. */
  validate(check: (value: Value) => boolean | string): this;
  /** Masks the value in `print()`. */
  sensitive(): this;
}
