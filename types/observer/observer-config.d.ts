/**
 * The settings that an `ObserverFactory` takes. Check a stored configuration
 * with `satisfies`: an annotation would erase its actions and its data type.
 *
 * @example
 * ```ts
 * import type { ObserverConfig } from "type-anatomy/observer";
 *
 * const config = {
 *   actions: ["save", "close"],
 *   dataAccessor: () => new Date(),
 * } as const satisfies ObserverConfig;
 *
 * type Action = (typeof config.actions)[number];
 * //   ^? type Action = "save" | "close"
 * ```
 */
export interface ObserverConfig {
  /** The names that can be observed and triggered. */
  readonly actions?: readonly string[] | undefined;
  /** Reads the value that observers are given. */
  readonly dataAccessor?: (() => unknown) | undefined;
}
