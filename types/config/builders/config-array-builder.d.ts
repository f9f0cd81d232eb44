import type { DefaultValue } from "../../internal/builder.js";
import type { ConfigBuilder } from "./config-builder.js";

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
