import type { IsAny } from "../internal/is-any.js";
import type { KeepName } from "../internal/keep-name.js";
import type { SettingAt } from "../internal/keys.js";
import type { ObserverConfig } from "./observer-config.js";

/** An observer's parameter list. Only a tuple can say "no argument". */
type ObserverArguments<Accessor> = [Accessor] extends [() => infer Data]
  ? [data: Data]
  : Accessor | undefined extends undefined
    ? []
    : [data?: Accessor extends () => infer Data ? Data : never];

/** The result is `unknown` so that sync and async functions both fit. */
type Observer<Accessor> = ((
  ...args: ObserverArguments<Accessor>
) => unknown) & {};

// Each `& {}` keeps a helper's name out of hovers and messages.
type Subscription<Action, Accessor> = {
  readonly action: Action;
  readonly observer: Observer<Accessor>;
  /** Run later, without making `trigger` wait. */
  readonly idle?: boolean | undefined;
} & {};

type PlainSubject<Accessor> = {
  /** Adds an observer. The returned function removes it. */
  readonly observe: (observer: Observer<Accessor>) => () => void;
  /** Calls every observer, and waits for them. */
  readonly trigger: () => Promise<void>;
} & {};

type ActionSubject<Action, Accessor> = {
  /** Adds one or more observers. The returned function removes them. */
  readonly observe: (
    first: Subscription<Action, Accessor>,
    ...more: Subscription<Action, Accessor>[]
  ) => () => void;
  /** Calls the action's observers, and waits for those that are not idle. */
  readonly trigger: (action: Action) => Promise<void>;
} & {};

/** Distributes, so a list that may be missing gives both shapes. */
type SubjectFor<Actions, Accessor> = Actions extends readonly []
  ? PlainSubject<Accessor>
  : Actions extends readonly (infer Action)[]
    ? ActionSubject<Action, Accessor>
    : PlainSubject<Accessor>;

/** `any` would take every branch, and leave a union that cannot be called. */
type ActionsOf<Config> =
  IsAny<SettingAt<Config, "actions">> extends true
    ? string[]
    : SettingAt<Config, "actions">;

/**
 * The `{ observe, trigger }` pair for one configuration. With no actions they
 * are `observe(callback)` and `trigger()`. With actions, `observe` takes one or
 * more `{ action, observer, idle? }`, and `trigger` takes a declared action.
 * Observers get the accessor's result, or no argument if there is no accessor.
 *
 * @typeParam Config - The configuration, with its actions as literal types.
 *
 * @example
 * ```ts
 * import type { ObserverSubject } from "type-anatomy/observer";
 *
 * type Editor = ObserverSubject<{ actions: ["save", "close"] }>;
 *
 * type Trigger = Editor["trigger"];
 * //   ^? type Trigger = (action: "save" | "close") => Promise<void>
 * ```
 */
export type ObserverSubject<Config extends ObserverConfig = {}> =
  (Config extends unknown
    ? SubjectFor<ActionsOf<Config>, SettingAt<Config, "dataAccessor">>
    : never) &
    KeepName<SettingAt<Config, "actions">>;

export {};
