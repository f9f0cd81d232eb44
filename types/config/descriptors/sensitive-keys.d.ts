import type { SettingAt } from "../../internal/keys.js";
import type { DescriptorSet } from "./descriptor-set.js";

type Sensitivity<Descriptor> = Descriptor extends unknown
  ? SettingAt<Descriptor, "sensitive">
  : never;

/**
 * The variables that are marked `sensitive`. A mark typed `boolean` counts, since
 * it may be `true`.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 *
 * @example
 * ```ts
 * import type { SensitiveKeys } from "type-anatomy/config";
 *
 * type Names = SensitiveKeys<{ TOKEN: { sensitive: true }; HOST: {} }>;
 * //   ^? type Names = "TOKEN"
 * ```
 */
export type SensitiveKeys<Descriptors extends DescriptorSet<Descriptors>> = {
  [Name in keyof Descriptors]-?: true extends Sensitivity<Descriptors[Name]>
    ? Name
    : never;
}[keyof Descriptors];

export {};
