/**
 * A value that a plugin's `discover` found for a variable, such as the address
 * of a running container.
 *
 * @example
 * ```ts
 * import type { DiscoveryResult } from "type-anatomy";
 *
 * const found: DiscoveryResult = {
 *   value: "redis://localhost:6379",
 *   source: "compose.yaml",
 *   confidence: 0.9,
 * };
 *
 * const value = found.value;
 * //    ^? const value: string
 * ```
 */
export interface DiscoveryResult {
  /** The raw text, which has yet to be validated. */
  readonly value: string;
  /** Where it was found. */
  readonly source: string;
  readonly description?: string;
  /** From 0 to 1. It ranks several results for one variable. */
  readonly confidence: number;
}

/** One or several results for each variable that was found. */
export type Discovered<Schema> = {
  readonly [Name in keyof Schema]?:
    DiscoveryResult | readonly DiscoveryResult[];
} & {};
