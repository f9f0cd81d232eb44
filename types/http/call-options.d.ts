import type { Strictest } from "../internal/refusal.js";
import type { SharedOptions } from "./fetch-options.js";
import type { RouteNeeds } from "./route-needs.js";
import type { RouteResponse } from "./route-response.js";

// What `TypedFetch` takes beside `FetchOptions`. Each is `never` where it does
// not apply. They are lookups, because nothing is assignable to a conditional
// on a generic path, whereas a generic index is judged by its constraint.

/** For each path, whether a call with no options is the call that was meant. */
type BareVerdicts<Routes, Method> = {
  [Path in keyof Routes & string]: "GET" extends Method
    ? {} extends RouteNeeds<Routes, Path, "GET", string>
      ? "ok"
      : "refused"
    : "refused";
} & Record<string, "refused">;

/** `undefined`, where the options could be left out. */
export type NoOptions<Routes, Path extends string, Method> = {
  ok: undefined;
  refused: never;
}[Strictest<BareVerdicts<Routes, Method>[Path]>];

type NeedsByPath<Routes, Method extends string, Names extends string> = {
  [Path in keyof Routes & string]: RouteNeeds<Routes, Path, Method, Names>;
} & Record<string, never>;

/**
 * For a generic path, the options that suit every path in its constraint. The
 * index is `never` for a known path, and waits for a generic one.
 */
export type OptionsByConstraint<
  Routes extends object,
  Path extends string,
  Method extends string,
  Names extends string,
> = {
  generic: NeedsByPath<Routes, Method, Names>[Path] &
    SharedOptions<Method, Names> & {
      onSuccess?: (
        data: RouteResponse<Routes, Path & keyof Routes, Method>,
      ) => unknown;
    };
}[Path extends unknown ? never : "generic"];

/**
 * The first branch is never taken. It only gives `Names` a place to be
 * inferred, and `Written`, which is the method with any `undefined` left in.
 */
export type InferNames<
  Method,
  Names extends string,
  Written,
> = Method extends never
  ? { query: Record<Names, unknown> } | { method: Written }
  : never;

/** Puts the cure into the error for a method that may be `undefined`. */
export type UndefinedMethod<Written> = undefined extends Written
  ? { method: { error: "Write GET in place of undefined" } }
  : never;

export {};
