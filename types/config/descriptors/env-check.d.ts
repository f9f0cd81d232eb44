import type { DescriptorSet } from "./descriptor-set.js";
import type { InferEnv } from "./infer-env.js";

/**
 * The result of a validation that does not throw. Testing `valid` narrows it to
 * the whole values, or to the errors and the values that did pass.
 *
 * @typeParam Descriptors - Descriptors by variable name.
 * @typeParam RequiredByDefault - Whether a variable that does not say is required.
 *
 * @example
 * ```ts
 * import type { EnvCheck } from "type-anatomy/config";
 *
 * declare const check: EnvCheck<{ PORT: { type: "port" } }>;
 *
 * if (check.valid) {
 *   const port = check.values.PORT;
 *   //    ^? const port: number
 * } else {
 *   const names = check.errors.map((error) => error.variable);
 *   //    ^? const names: "PORT"[]
 * }
 * ```
 */
export type EnvCheck<
  Descriptors extends DescriptorSet<Descriptors>,
  RequiredByDefault extends boolean = true,
> =
  | {
      readonly valid: true;
      readonly values: InferEnv<Descriptors, RequiredByDefault>;
      readonly errors?: undefined;
    }
  | {
      readonly valid: false;
      readonly values: Partial<InferEnv<Descriptors, RequiredByDefault>>;
      readonly errors: readonly {
        readonly variable: keyof Descriptors & string;
        readonly message: string;
      }[];
    };
