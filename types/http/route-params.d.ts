import type { Flatten } from "../internal/flatten.js";

// prettier-ignore
type Letter =
  | "a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j" | "k" | "l" | "m"
  | "n" | "o" | "p" | "q" | "r" | "s" | "t" | "u" | "v" | "w" | "x" | "y" | "z";

/** A name cannot start with a digit, so the `:8080` of a URL is no parameter. */
type Allowed<Name> = Name extends ""
  ? Letter | Uppercase<Letter> | "_"
  : Letter | Uppercase<Letter> | "_" | `${bigint}`;

/** Splits text into the name at its start and what follows. */
type ReadName<
  Text,
  Name extends string = "",
> = Text extends `${infer Next}${infer Rest}`
  ? Next extends Allowed<Name>
    ? ReadName<Rest, `${Name}${Next}`>
    : [name: Name, rest: Text]
  : [name: Name, rest: Text];

/** A `?` marks an option only at the end of a segment. Elsewhere it starts a query. */
type Parameter<Name, Rest> = Name extends ""
  ? never
  : Rest extends "?" | `?/${string}`
    ? { optional: Name }
    : { required: Name };

/** Jumps from colon to colon, so plain segments cost nothing. */
type Scan<Path, Found = never> = Path extends `${string}:${infer AfterColon}`
  ? ReadName<AfterColon> extends [infer Name, infer Rest]
    ? Scan<Rest, Found | Parameter<Name, Rest>>
    : never
  : Found;

type ToObject<Found> = Flatten<
  Record<
    Found extends { required: infer Name extends string } ? Name : never,
    string
  > &
    Partial<
      Record<
        Found extends { optional: infer Name extends string } ? Name : never,
        string
      >
    >
>;

/**
 * Declared apart: in the true branch of `string extends Path`, each `string`
 * would stand for `Path`, and a params argument would widen `Path` to `string`.
 */
type AnyParams = { [name: string]: string } & {};

/**
 * The parameters of a route, as an object of strings. A parameter is a colon
 * and a name of ASCII letters, digits and `_` that starts with no digit. A `?`
 * that ends the segment makes it optional. A union of paths gives a union, and
 * `string` gives `Record<string, string>`.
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
    : ToObject<Scan<Path>>
  : never;

export {};
