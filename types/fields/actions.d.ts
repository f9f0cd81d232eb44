import type { FlattenGeneric } from "../internal/flatten.js";
import type { Capture, IfGiven } from "../internal/if-given.js";
import type { IfOk } from "../internal/refusal.js";
import type { AppUser } from "./app-types.js";

type OwnContext<App> = App extends { context: infer Context }
  ? Context
  : unknown;

/** What an action is given. Only one that is on a resource has a record. */
export type ActionContext<App, OnResource, Data> = FlattenGeneric<
  {
    readonly user: AppUser<App> | null;
    readonly input: unknown;
  } & (OnResource extends true
    ? { readonly resourceId: string; readonly record: Data }
    : unknown) &
    OwnContext<App>
>;

/** A message for each action that some run leaves out. */
type ActionsVerdict<Argument, Added extends string> = Added extends unknown
  ? IfGiven<
      Argument,
      Added,
      never,
      `${Added} may be absent: always add it, and put the condition inside it`
    >
  : never;

/**
 * The parameter of `actions`. Through `Readonly<Record<…>>`, a `handler` call
 * could not see `Action` before `Added` is known, and so not learn its record.
 */
export type NamedActions<Added extends string, Action, Argument> = IfOk<
  ActionsVerdict<Argument, Added>,
  { readonly [Name in Added]: Action }
> &
  Capture<Argument>;

export {};
