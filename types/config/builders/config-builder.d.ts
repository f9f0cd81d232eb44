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

/**
 * The builder of a list variable. It alone has `separator`, and keeps it after
 * every other call.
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
 * const hosts = t.array().required().separator(";");
 * //    ^? const hosts: ConfigArrayBuilder<string[], true, "env">
 * ```
 */
export interface ConfigArrayBuilder<
  Value,
  Present extends boolean = boolean,
  Source extends string = "env",
> extends ConfigBuilder<Value, Present, Source> {
  /** Splits the raw text at `text`, before any other step. */
  separator(text: string): this;
  // `this` cannot take new type arguments, so these four are said again.
  required(): ConfigArrayBuilder<Value, true, Source>;
  default(value: DefaultValue<Value>): ConfigArrayBuilder<Value, true, Source>;
  from<Name extends string>(
    source: Name,
  ): ConfigArrayBuilder<Value, Present, Name>;
  transform<Result>(
    convert: (value: Value) => Result,
  ): ConfigArrayBuilder<Result, Present, Source>;
}
