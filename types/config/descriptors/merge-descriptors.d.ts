import type { MergePluginSchemas } from "../../env/merge-plugin-schemas.js";
import type { DescriptorSet } from "./descriptor-set.js";
import type { WideDescriptor } from "./env-descriptor.js";

type AsPlugins<Sets extends readonly object[]> = {
  [Position in keyof Sets]: { schema: Sets[Position] };
};

/** Generic code satisfies the first side, and interfaces the second. */
type DescriptorSets<Sets> =
  | readonly Record<string, WideDescriptor>[]
  | { [Position in keyof Sets]: DescriptorSet<Sets[Position]> };

/**
 * Several sets of descriptors as one, by the rules of `MergePluginSchemas`. A later
 * descriptor replaces an earlier one of the same name whole. To take part of a set,
 * use the built-in `Pick` and `Omit`.
 *
 * @typeParam Sets - The sets, in order.
 *
 * @example
 * ```ts
 * import type { InferEnv, MergeDescriptors } from "type-anatomy/config";
 *
 * type Shared = { HOST: {}; PORT: { required: false } };
 * type Own = { PORT: { type: "port" } };
 *
 * type Env = InferEnv<MergeDescriptors<[Shared, Own]>>;
 * //   ^? type Env = { HOST: string; PORT: number; }
 * ```
 */
export type MergeDescriptors<
  Sets extends readonly object[] & DescriptorSets<Sets>,
> = MergeSets<Sets> extends infer Merged extends {} ? Merged : never;

type MergeSets<Sets extends readonly object[]> = MergePluginSchemas<
  AsPlugins<Sets>
>;

export {};
