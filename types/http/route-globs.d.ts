import type { AfterPattern, ReadBrackets, ReadName } from "./route-params.js";

/** An optional parameter takes the slash or the dot before it away with it. */
type WithoutLead<Done extends string> = Done extends
  `${infer Kept}/` | `${infer Kept}.`
  ? Kept
  : Done;

/**
 * Goes on from just after a parameter, and also without it if it is optional.
 * Where the segment goes on, its slash has to stay.
 */
type GlobAfter<Text, Done extends string> = Text extends `?${infer Rest}`
  ? Rest extends `${":" | "." | "-"}${string}`
    ? RouteGlobs<Rest, `${Done}*` | Done>
    : RouteGlobs<Rest, `${Done}*` | WithoutLead<Done>>
  : RouteGlobs<Text, `${Done}*`>;

/** Goes on from just after a colon, which is plain text unless a name follows. */
type GlobParameter<Text, Done extends string> = ReadName<Text>[0] extends ""
  ? RouteGlobs<Text, `${Done}:`>
  : GlobAfter<AfterPattern<ReadName<Text>[1]>, Done>;

/** Goes on from just after an opening brace, with the group and without it. */
type GlobGroup<Text, Done extends string> = RouteGlobs<
  ReadBrackets<Text, "{", "}">[1],
  Done | RouteGlobs<ReadBrackets<Text, "{", "}">[0], Done>
>;

/**
 * A glob for each way to write a route, with `*` for a parameter and `**` for
 * a wildcard. `"/a/:b?"` gives `"/a"` and `"/a/*"`.
 */
export type RouteGlobs<
  Route,
  Done extends string = "",
> = Route extends `\\${infer Escaped}${infer Rest}`
  ? RouteGlobs<Rest, `${Done}${Escaped}`>
  : Route extends `${infer Next}${infer Rest}`
    ? Next extends ":"
      ? GlobParameter<Rest, Done>
      : Next extends "{"
        ? GlobGroup<Rest, Done>
        : Next extends "*"
          ? RouteGlobs<ReadName<Rest>[1], `${Done}**`>
          : RouteGlobs<Rest, `${Done}${Next}`>
    : Done;

export {};
