import type { GenericParts } from "../../internal/generic-parts.js";
import type { If } from "../../internal/if.js";
import type { KeepName } from "../../internal/keep-name.js";
import type { SettingAt } from "../../internal/keys.js";
import type { IfUnnamed } from "../unnamed.js";
import type { DescriptorSet } from "./descriptor-set.js";
import type { Absence, ParsedValue } from "./descriptor-value.js";

type MaskedValue<Descriptor, RequiredByDefault> = Descriptor extends object
  ? | If<SettingAt<Descriptor, "sensitive">, string, ParsedValue<Descriptor>>
    | Absence<Descriptor, RequiredByDefault>
  : never;

type MaskedValues<Descriptors, RequiredByDefault> = {
  -readonly [Name in keyof Descriptors]:
    MaskedValue<Descriptors[Name], RequiredByDefault> | IfUnnamed<Name>;
} & {};

/**
 * The values as they may be logged: those of `InferEnv`, with a string such as
 * `"***"` in place of each sensitive one. An unset variable stays `undefined`.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { Masked } from "type-anatomy/config";
 *
 * type Pin = { type: "number"; sensitive: true };
 *
 * type Logged = Masked<{ PIN: Pin; PORT: { type: "port" } }>;
 * //   ^? type Logged = { PIN: string; PORT: number; }
 * ```
 */
export type Masked<
  Descriptors extends DescriptorSet<Descriptors>,
  RequiredByDefault extends boolean = true,
> = MaskedValues<Descriptors, RequiredByDefault> &
  KeepName<GenericParts<MaskedValues<Descriptors, RequiredByDefault>>>;

export {};
