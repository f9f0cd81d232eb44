import type { Digit, Letter } from "../internal/characters.js";
import type { Refusal } from "../internal/refusal.js";

/** Drops leading letters and digits, which leaves `""` of a good name. */
type DropAlphanumeric<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Letter | Uppercase<Letter> | Digit
    ? DropAlphanumeric<Rest>
    : Text
  : Text;

/**
 * `Name` itself if it is a literal of camelCase letters and digits. Otherwise a
 * type that no string fits, and whose error says why. Give it to a parameter
 * that is passed on to a `DefineEntity`.
 *
 * @typeParam Name - The name to check.
 *
 * @example
 * ```ts
 * import type { EntityName } from "type-anatomy/fields";
 *
 * type Checked = EntityName<"blogPost2">;
 * //   ^? type Checked = "blogPost2"
 * ```
 */
export type EntityName<Name extends string> = [
  Name,
  DropAlphanumeric<Name>,
] extends [`${Letter}${string}`, ""]
  ? Name
  : Refusal<"An entity's name must be a literal of camelCase letters and digits">;

export {};
