import type { Refusal } from "../../internal/refusal.js";
import type { ConfigArrayBuilder } from "./config-array-builder.js";
import type { ConfigBuilder } from "./config-builder.js";

/**
 * An array of unknown length gets the benefit of the doubt. The `| []` in the
 * constraint of `enum` has a list inferred as a tuple, so that its length is
 * known.
 */
type EnumVerdict<Members extends readonly string[]> = Members extends {
  0: unknown;
}
  ? "ok"
  : number extends Members["length"]
    ? "ok"
    : "An enum needs at least one member";

/**
 * The type of a `t` whose methods each start the chain of one configuration
 * variable. A new variable may be missing, and is read from `env`.
 *
 * @example
 * ```ts
 * import type { ConfigBuilders } from "type-anatomy/config";
 *
 * declare const t: ConfigBuilders;
 *
 * const level = t.enum(["debug", "info"]).default("info");
 * //    ^? const level: ConfigBuilder<"debug" | "info", true, "env">
 * ```
 */
export interface ConfigBuilders {
  string(): ConfigBuilder<string, false>;
  number(): ConfigBuilder<number, false>;
  boolean(): ConfigBuilder<boolean, false>;
  /** A list of strings. */
  array(): ConfigArrayBuilder<string[], false>;
  /** Parsed JSON. Nothing checks a type argument; `transform` can check. */
  json<Value = unknown>(): ConfigBuilder<Value, false>;
  url(): ConfigBuilder<string, false>;
  email(): ConfigBuilder<string, false>;
  /** One of `members`, which need no `as const`. */
  enum<Member extends string, Members extends readonly Member[] | []>(
    // `Member` keeps the literals: 5.0 ignores `const` in an intersection.
    members: Members & Refusal<EnumVerdict<Members>>,
  ): ConfigBuilder<Members[number], false>;
}

export {};
