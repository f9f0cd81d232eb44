import type { FlattenGeneric } from "../internal/flatten.js";
import type { PossibleKeys } from "../internal/keys.js";

/** A `const` type parameter infers readonly arrays, which must fit. */
type ReadonlyIfArray<Value> = Value extends unknown[] ? Readonly<Value> : Value;

/**
 * A flag for each of `when` and `either`, the providers, and the custom
 * options.
 */
export type PluginOptions<When, Either, OAuthKey, Custom> = FlattenGeneric<
  { [Flag in PossibleKeys<When | Either>]?: boolean } & {
    [Name in Exclude<OAuthKey & string, keyof Custom>]?: readonly string[];
  } & { [Name in keyof Custom]: ReadonlyIfArray<Custom[Name]> }
>;

export {};
