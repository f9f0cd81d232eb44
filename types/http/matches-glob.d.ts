import type { IndexKeys } from "../internal/keys.js";

/**
 * Turns each run of stars into `${string}`. One for each star would be wrong:
 * of two placeholders side by side, the first must take a character.
 */
export type ToTemplate<Pattern> = Pattern extends `${infer Text}*${infer Rest}`
  ? Rest extends `*${string}`
    ? ToTemplate<`${Text}${Rest}`>
    : ToTemplate<`${Text}${string}${Rest}`>
  : Pattern;

/** A path that stands for many strings may match in part. */
type Fits<Path, Template> = Path extends Template
  ? true
  : IndexKeys<Path> extends never
    ? false
    : boolean;

/**
 * Whether a path matches a glob, in which `*` is any run of characters, slashes
 * too, and all else is literal. The answer is `boolean` where it depends on
 * which member of a union, or which `string`, is meant.
 *
 * @typeParam Path - The text to test.
 * @typeParam Pattern - The glob.
 *
 * @example
 * ```ts
 * import type { MatchesGlob } from "type-anatomy/http";
 *
 * type Nested = MatchesGlob<"/users/:id/posts", "/users/*">;
 * //   ^? type Nested = true
 *
 * type Parent = MatchesGlob<"/users", "/users/*">;
 * //   ^? type Parent = false
 * ```
 */
export type MatchesGlob<Path extends string, Pattern extends string> =
  Pattern extends IndexKeys<Pattern>
    ? boolean
    : Fits<Path, ToTemplate<Pattern>>;

export {};
