import type { Letter } from "../internal/characters.js";
import type { Flatten } from "../internal/flatten.js";

/**
 * A name cannot start with a digit, so the `:8080` of a URL is no parameter.
 * The digits are the only single characters that fit `${bigint}`.
 */
type NameCharacter<Name> =
  Letter | Uppercase<Letter> | "_" | (Name extends "" ? never : `${bigint}`);

/** Splits text into the name at its start and what follows. */
export type ReadName<
  Text,
  Name extends string = "",
> = Text extends `${infer Next}${infer Rest}`
  ? Next extends NameCharacter<Name>
    ? ReadName<Rest, `${Name}${Next}`>
    : [name: Name, rest: Text]
  : [name: Name, rest: Text];

/**
 * Puts a dash for each backslash and the character that it escapes. So an
 * escaped colon starts no parameter.
 */
type DropEscapes<
  Text,
  Done extends string = "",
> = Text extends `${infer Before}\\${string}${infer Rest}`
  ? DropEscapes<Rest, `${Done}${Before}-`>
  : `${Done}${Text & string}`;

/**
 * Splits the text after an opening bracket at the bracket that closes it. Each
 * closing bracket on the way takes one opening bracket out of `Unclosed`.
 */
export type ReadBrackets<
  Text,
  Open extends string,
  Close extends string,
  Inside extends string = "",
  Unclosed extends string = "",
> = Text extends `${infer Part}${Close}${infer Rest}`
  ? `${Unclosed}${Part}` extends `${string}${Open}${infer Others}`
    ? ReadBrackets<Rest, Open, Close, `${Inside}${Part}${Close}`, Others>
    : [inside: `${Inside}${Part}`, rest: Rest]
  : [inside: `${Inside}${Text & string}`, rest: ""];

/** Skips the pattern after a name: `(…)` in Express, `{…}` in Hono. A group is none. */
export type AfterPattern<Text> = Text extends `(${infer Rest}`
  ? ReadBrackets<Rest, "(", ")">[1]
  : Text extends `{/${string}` | `{.:${string}`
    ? Text
    : Text extends `{${infer Rest}`
      ? ReadBrackets<Rest, "{", "}">[1]
      : Text;

/** An optional name gets a `?`. Before other text, a `?` starts a query instead. */
type Parameter<Name extends string, Rest> = Rest extends
  "?" | `?${"/" | "{" | ":" | "." | "-"}${string}`
  ? `${Name}?`
  : Name;

/** Goes on from just after a colon. */
type ScanParameter<Text, Found> =
  ReadName<Text> extends [infer Name extends string, infer Rest]
    ? Name extends ""
      ? Scan<Rest, Found>
      : Scan<AfterPattern<Rest>, Found | Parameter<Name, AfterPattern<Rest>>>
    : never;

/** Goes on from just after the brace that opens an optional group. */
type ScanGroup<Text, Found> =
  ReadBrackets<Text, "{", "}"> extends [infer Inside, infer Rest]
    ? Scan<Rest, Found | `${Scan<Inside>}?`>
    : never;

/** Jumps to the next colon, or to a brace before it, so plain text costs nothing. */
type Scan<Path, Found = never> = Path extends `${infer Before}:${infer After}`
  ? Before extends `${string}{${infer Opened}`
    ? ScanGroup<`${Opened}:${After}`, Found>
    : ScanParameter<After, Found>
  : Found;

/** The compiler caches by argument, so `/a/:id` and `/b/:id` share one scan. */
type DropPrefix<Path> = Path extends `${string}${"\\" | "{"}${string}`
  ? Path
  : Path extends `${string}:${infer Rest}`
    ? `:${Rest}`
    : "";

type ToObject<Found> = Flatten<
  Record<Found extends `${string}?` ? never : Found & string, string> &
    Partial<
      Record<Found extends `${infer Name}?${string}` ? Name : never, string>
    >
>;

/**
 * Declared apart: in the true branch of `string extends Path`, each `string`
 * would stand for `Path`, and a params argument would widen `Path` to `string`.
 */
type AnyParams = { [name: string]: string } & {};

/**
 * The parameters of a route, as an object of strings. A parameter is a colon
 * and a name of ASCII letters, digits and `_` that starts with no digit. A
 * pattern after the name, in `(…)` or `{…}`, is skipped. A `?` that ends the
 * segment makes the parameter optional, and so does a group such as `{/:id}`.
 * A backslash escapes a colon, and a wildcard gives no key. A union of paths
 * gives a union, and `string` gives `Record<string, string>`.
 *
 * @typeParam Path - The route, such as `"/users/:id"`.
 *
 * @example
 * ```ts
 * import type { RouteParams } from "type-anatomy/http";
 *
 * type User = RouteParams<"/users/:id">;
 * //   ^? type User = { id: string; }
 *
 * type Download = RouteParams<"/files/:name.:format?">;
 * //   ^? type Download = { name: string; format?: string | undefined; }
 * ```
 */
export type RouteParams<Path extends string> = Path extends unknown
  ? string extends Path
    ? AnyParams
    : ToObject<Scan<DropEscapes<DropPrefix<Path>>>>
  : never;

export {};
