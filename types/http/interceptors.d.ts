import type { Refused } from "../internal/refusal.js";
import type { AppContext, InterceptorContext } from "./interceptor-context.js";

type Phase = "before" | "after";

/** `/a/b` gives `*`, `/*`, `/a*`, `/a/*`, `/a/b*` and itself. */
type PrefixGlobs<Path> = Path extends `${infer Segment}/${infer Rest}`
  ? `${Segment}*` | `${Segment}/${"*" | PrefixGlobs<Rest>}`
  : `${Path & string}${"" | "*"}`;

type Predicate<
  Routes extends object,
  When extends Phase,
  App extends AppContext,
> = (context: InterceptorContext<Routes, When, "*", App>) => boolean;

/**
 * `Matcher` is `unknown` for an inline predicate, and in a bare annotation.
 * There, only the globs that can be listed ahead can be checked.
 */
type AllowedMatcher<
  Routes extends object,
  When extends Phase,
  Matcher,
  App extends AppContext,
> = Matcher extends string
  ? InterceptorContext<Routes, When, Matcher> extends never
    ? { error: `No route matches ${Matcher}` }
    : Matcher
  : | PrefixGlobs<keyof Routes>
    | (string & { error: "Other globs need DefineInterceptors" })
    | RegExp
    | Predicate<Routes, When, App>;

/** A RegExp or a predicate may match any route. */
type GlobOf<Matcher> = Matcher extends string ? Matcher : "*";

type List<
  Routes extends object,
  When extends Phase,
  Matchers,
  App extends AppContext,
> = {
  readonly [Index in keyof Matchers]: {
    readonly matcher: AllowedMatcher<Routes, When, Matchers[Index], App>;
    readonly handler: (
      context: InterceptorContext<Routes, When, GlobOf<Matchers[Index]>, App>,
    ) => unknown;
  };
};

/**
 * Of `on ? [entry] : []`, only the `[]` is inferred. This puts the cure into the
 * error. It is an empty list too, so that generic code can treat it as one.
 */
type EmptySide<Matchers> = Matchers extends readonly []
  ? Refused<"Write undefined in place of []"> & readonly []
  : never;

/**
 * Handlers to run before and after the routes that a glob, a RegExp or a
 * predicate matches. Build them with a `DefineInterceptors` function, which
 * infers each glob and narrows its handler. As a bare annotation it cannot
 * infer: handlers see every route, and a glob is a path or a prefix and a star.
 *
 * @typeParam Routes - The table of routes.
 * @typeParam Before - The type of each matcher in `before`.
 * @typeParam After - The type of each matcher in `after`.
 * @typeParam App - What the application adds to each context, such as `user`.
 * See `InterceptorContext`.
 *
 * @example
 * ```ts
 * import type { Interceptors } from "type-anatomy/http";
 *
 * interface Api {
 *   "/health": { GET: { response: boolean } };
 *   "/users/:id": { GET: { response: string } };
 * }
 *
 * const interceptors: Interceptors<Api, ["/users/*"]> = {
 *   before: [
 *     {
 *       matcher: "/users/*",
 *       handler(context) {
 *         const path = context.path;
 *         //    ^? const path: "/users/:id"
 *       },
 *     },
 *   ],
 * };
 * ```
 */
export interface Interceptors<
  Routes extends object,
  Before extends readonly unknown[] = unknown[],
  After extends readonly unknown[] = unknown[],
  App extends AppContext = undefined,
> {
  // The `[]` has a list inferred as a tuple, with a matcher type for each entry.
  readonly before?:
    | List<Routes, "before", Before, App>
    | readonly []
    | EmptySide<Before>
    | undefined;
  readonly after?:
    | List<Routes, "after", After, App>
    | readonly []
    | EmptySide<After>
    | undefined;
}

export {};
