// Refuses an empty segment only at the end.
type Split<Text> = Text extends `${infer Head}/${infer Rest}`
  ? [Head, ...Split<Rest>]
  : [Text];

type Failure = { params: null; error: "no match" };

type Walk<Route, Url, Pairs extends [string, unknown] = never> = [
  Route,
  Url,
] extends [[infer Wanted, ...infer RouteRest], [infer Given, ...infer UrlRest]]
  ? Wanted extends `:${infer Name}`
    ? [Given, UrlRest] extends ["", []]
      ? Failure
      : Walk<RouteRest, UrlRest, Pairs | [Name, Given]>
    : Given extends Wanted
      ? Walk<RouteRest, UrlRest, Pairs>
      : Failure
  : [Route, Url] extends [[], []]
    ? { params: { [Pair in Pairs as Pair[0]]: Pair[1] }; error: null }
    : Failure;

export type Match<
  Route extends string,
  Url extends string,
> = Url extends unknown ? Walk<Split<Route>, Split<Url>> : never;
