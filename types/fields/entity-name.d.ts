import type { Refusal } from "../internal/refusal.js";

// prettier-ignore
type Lower =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

type NameDigit = "0" | "1" | "2" | "3" | "4" | "5" | "6" | "7" | "8" | "9";

/** Drops leading letters and digits, which leaves `""` of a good name. */
type DropAlphanumeric<Text> = Text extends `${infer First}${infer Rest}`
  ? First extends Lower | Uppercase<Lower> | NameDigit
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
] extends [`${Lower}${string}`, ""]
  ? Name
  : Refusal<"An entity's name must be a literal of camelCase letters and digits">;

export {};
