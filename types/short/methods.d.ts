/**
 * Functions by name, each of which has the entity's data as its `this`. Use it
 * as a constraint or after `satisfies`: an annotation forgets the names and the
 * signatures.
 *
 * This is the short version. Methods that are declared in an interface do not
 * fit it, since an interface has no index signature.
 *
 * @typeParam Schema - The entity's data.
 *
 * @example
 * ```ts
 * import type { Methods } from "type-anatomy/short";
 *
 * const methods = {
 *   initial() {
 *     return this.name.charAt(0);
 *   },
 * } satisfies Methods<{ name: string }>;
 *
 * type Initial = ReturnType<typeof methods.initial>;
 * //   ^? type Initial = string
 * ```
 */
export type Methods<Schema extends object> = Record<
  string,
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- A method may have any signature, and stays callable.
  (this: Schema, ...args: any[]) => any
>;
