/**
 * How a `ServiceContainer` keeps and finds one service.
 *
 * @typeParam Tag - The tags that the service has.
 *
 * @example
 * ```ts
 * import type { ServiceOptions } from "type-anatomy/services";
 *
 * type Lifecycle = NonNullable<ServiceOptions["lifecycle"]>;
 * //   ^? type Lifecycle = "singleton" | "transient" | "scoped"
 * ```
 */
export interface ServiceOptions<Tag extends string = string> {
  /** Made once (the default), at every use, or once for each scope. */
  readonly lifecycle?: "singleton" | "transient" | "scoped" | undefined;
  /** Labels for `getByTag`. */
  readonly tags?: readonly Tag[] | undefined;
  /** `getByTag` lists the highest first. The default is 0. */
  readonly priority?: number | undefined;
  readonly description?: string | undefined;
}
