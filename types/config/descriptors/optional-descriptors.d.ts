import type { Flatten } from "../../internal/flatten.js";
import type { DescriptorSet } from "./descriptor-set.js";

type WithRequired<Descriptor, Flag> = Descriptor extends object
  ? Flatten<Omit<Descriptor, "required"> & { required: Flag }>
  : never;

type AllWithRequired<Descriptors, Flag> = {
  [Name in keyof Descriptors]: WithRequired<Descriptors[Name], Flag>;
} & {};

/**
 * The same descriptors, each with `required: false`. A variable that has a
 * `default` is still always present.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 *
 * @example
 * ```ts
 * import type { InferEnv, OptionalDescriptors } from "type-anatomy/config";
 *
 * type Env = InferEnv<OptionalDescriptors<{ PORT: { type: "port" } }>>;
 * //   ^? type Env = { PORT: number | undefined; }
 * ```
 */
export type OptionalDescriptors<
  Descriptors extends DescriptorSet<Descriptors>,
> =
  AllWithRequired<Descriptors, false> extends infer Result extends {}
    ? Result
    : never;

/**
 * The same descriptors, each with `required: true`.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 *
 * @example
 * ```ts
 * import type { InferEnv, RequiredDescriptors } from "type-anatomy/config";
 *
 * type Env = InferEnv<RequiredDescriptors<{ HOST: { required: false } }>>;
 * //   ^? type Env = { HOST: string; }
 * ```
 */
export type RequiredDescriptors<
  Descriptors extends DescriptorSet<Descriptors>,
> =
  AllWithRequired<Descriptors, true> extends infer Result extends {}
    ? Result
    : never;

export {};
