import type { IfUnnamed } from "../unnamed.js";
import type { ConfigSchema, MethodName } from "./config-schema.js";

/** A variable may be `undefined` unless its chain has made it present. */
type StateValue<State> = State extends { value: infer Value }
  ? State extends { present: true }
    ? Value
    : Value | undefined
  : unknown;

/** `StateOf` would do, but generic code would then print its private name. */
type BuiltValue<Chain> = Chain extends { "~state": infer State }
  ? StateValue<State>
  : never;

/**
 * The values that a schema of builders gives. A variable is `T | undefined`
 * until its chain has `required` or `default`, and `transform` changes `T`.
 *
 * @typeParam Schema - An object of builders, one for each variable.
 *
 * @example
 * ```ts
 * import type { ConfigBuilders, InferConfig } from "type-anatomy/config";
 *
 * declare const t: ConfigBuilders;
 *
 * const schema = { PORT: t.number().default(3000), HOST: t.string() };
 *
 * type Values = InferConfig<typeof schema>;
 * //   ^? type Values = { PORT: number; HOST: string | undefined; }
 * ```
 */
// The `as` is for generic code, which goes by the constraint. That names the
// methods in order to forbid them, and they would count as variables.
export type InferConfig<Schema extends ConfigSchema<string, Schema>> =
  Schema extends unknown
    ? {
        -readonly [Name in keyof Schema as Exclude<Name, MethodName>]:
          BuiltValue<Schema[Name]> | IfUnnamed<Name>;
      }
    : never;

export {};
