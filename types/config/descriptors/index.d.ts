export type { EnvCheck } from "./env-check.js";
export type { EnvDescriptor } from "./env-descriptor.js";
export type { InferEnv } from "./infer-env.js";
export type { Masked } from "./masked.js";
export type { MergeDescriptors } from "./merge-descriptors.js";
export type {
  OptionalDescriptors,
  RequiredDescriptors,
} from "./optional-descriptors.js";
export type { ReadEnv } from "./read-env.js";
export type { RequiredKeys } from "./required-keys.js";
export type { SensitiveKeys } from "./sensitive-keys.js";
export type { CheckEnv, ValidateEnv } from "./validate-env.js";
