import type { SettingAt } from "../../internal/keys.js";
import type { DescriptorSet } from "./descriptor-set.js";
import type { IsRequired } from "./descriptor-value.js";

type RequiredAndDefault<Descriptor, RequiredByDefault> =
  Descriptor extends unknown
    ? [
        IsRequired<Descriptor, RequiredByDefault>,
        SettingAt<Descriptor, "default">,
      ]
    : never;

/**
 * The variables that the environment must set: those that are required and have
 * no `default`.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { RequiredKeys } from "type-anatomy/config";
 *
 * type Descriptors = {
 *   URL: { type: "url" };
 *   PORT: { type: "port"; default: 3000 };
 *   NAME: { required: false };
 * };
 *
 * type Names = RequiredKeys<Descriptors>;
 * //   ^? type Names = "URL"
 * ```
 */
export type RequiredKeys<
  Descriptors extends DescriptorSet<Descriptors>,
  RequiredByDefault extends boolean = true,
> = {
  [Name in keyof Descriptors]-?: RequiredAndDefault<
    Descriptors[Name],
    RequiredByDefault
  > extends [true, undefined]
    ? Name
    : never;
}[keyof Descriptors];

export {};
