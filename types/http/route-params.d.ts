import type { Letter } from "../internal/characters.js";
import type { Flatten } from "../internal/flatten.js";

/** A name cannot start with a digit, so the `:8080` of a URL is no parameter. */
type NameStart = Letter | Uppercase<Letter> | "_";

/**
 * Splits text into the name at its start and what follows. The digits are the
 * only single characters that fit `${bigint}`.
 */
export type ReadName<
  Text,
  Name extends string = "",
  Allowed extends string = NameStart,
> = Text extends `${infer Next extends Allowed}${infer Rest}`
  ? ReadName<Rest, `${Name}${Next}`, NameStart | `${bigint}`>
  : [name: Name, rest: Text];

/**
 * Puts a dash for each backslash and the character that it escapes. So an
 * escaped colon starts no parameter.
 */
type DropEscapes<Text> = Text extends `${infer Before}\\${string}${infer Rest}`
  ? DropEscapes<`${Before}-${Rest}`>
  : Text;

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
export type AfterPattern<Text> = Text extends `{/${string}` | `{.:${string}`
  ? Text
  : Text extends `${infer Open extends "(" | "{"}${infer Rest}`
    ? ReadBrackets<Rest, Open, Open extends "(" ? ")" : "}">[1]
    : Text;

/** A `?` makes a parameter optional. Before other text, it starts a query instead. */
type Parameter<Name extends string, Rest> = Rest extends
  "?" | `?${"/" | "{" | ":" | "." | "-"}${string}`
  ? { [Key in Name]?: string }
  : { [Key in Name]: string };

/** Goes on from just after a colon and its name, which may be empty. */
type ScanParameter<Name extends string, Rest, Found> = Name extends ""
  ? Scan<Rest, Found>
  : Scan<AfterPattern<Rest>, Found & Parameter<Name, AfterPattern<Rest>>>;

/** Goes on from just after the brace that opens an optional group. */
type ScanGroup<Text, Found> =
  ReadBrackets<Text, "{", "}"> extends [infer Inside, infer Rest]
    ? Scan<Rest, Found & Partial<Scan<Inside>>>
    : never;

/** Jumps to the next colon, or to a brace before it, so plain text costs nothing. */
type Scan<Path, Found = {}> = Path extends `${infer Before}:${infer After}`
  ? Before extends `${string}{${infer Opened}`
    ? ScanGroup<`${Opened}:${After}`, Found>
    : ScanParameter<ReadName<After>[0], ReadName<After>[1], Found>
  : Found;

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
    : Flatten<Scan<DropEscapes<Path>>>
  : never;

export {};
