import type { GenericParts } from "../../internal/generic-parts.js";
import type { KeepName } from "../../internal/keep-name.js";
import type { IfUnnamed } from "../unnamed.js";
import type { DescriptorSet } from "./descriptor-set.js";
import type { Absence, ParsedValue } from "./descriptor-value.js";

type VariableValue<Descriptor, RequiredByDefault> = Descriptor extends object
  ? ParsedValue<Descriptor> | Absence<Descriptor, RequiredByDefault>
  : never;

type VariableValues<Descriptors, RequiredByDefault> = {
  -readonly [Name in keyof Descriptors]:
    VariableValue<Descriptors[Name], RequiredByDefault> | IfUnnamed<Name>;
} & {};

/**
 * The values that a set of `EnvDescriptor`s describes. A variable that is not
 * required and has no `default` adds `undefined`. `default: undefined` is no
 * default, and leaves a variable required: only `required: false` lifts that.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { InferEnv } from "type-anatomy/config";
 *
 * type Env = InferEnv<{
 *   PORT: { type: "port"; required: false; default: 3000 };
 *   SINCE: { type: "date"; required: false };
 * }>;
 *
 * declare const env: Env;
 *
 * const port = env.PORT;
 * //    ^? const port: number
 *
 * const since = env.SINCE;
 * //    ^? const since: Date | undefined
 * ```
 */
export type InferEnv<
  Descriptors extends DescriptorSet<Descriptors>,
  RequiredByDefault extends boolean = true,
> = VariableValues<Descriptors, RequiredByDefault> &
  KeepName<GenericParts<VariableValues<Descriptors, RequiredByDefault>>>;

export {};
