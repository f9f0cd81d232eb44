import type { IfOk } from "../../internal/refusal.js";
import type {
  CheckedDescriptors,
  WidenedVerdict,
} from "./checked-descriptors.js";
import type { WideDescriptor } from "./env-descriptor.js";

/**
 * The constraint of the types that only read a set of descriptors. Whatever
 * satisfies `Record<string, EnvDescriptor>` fits the first side. An interface
 * has no index signature, and is checked as `ValidateEnv` would check it.
 */
export type DescriptorSet<Descriptors> = IfOk<
  WidenedVerdict<Descriptors[keyof Descriptors]>,
  Record<string, WideDescriptor> | (object & CheckedDescriptors<Descriptors>)
>;

export {};
