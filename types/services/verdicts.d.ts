import type { IndexKeys } from "../internal/free-keys.js";
import type { AsyncNames } from "./async-names.js";

// A verdict is "ok" or a message, for `Refusal`. Those that read `Services`
// distribute over it, so that generic code is judged by its constraint.

/** Only a union has a member that the whole does not fit. */
type IsUnion<Type, Whole = Type> = Type extends unknown
  ? [Whole] extends [Type]
    ? false
    : true
  : never;

export type NewNameVerdict<
  Services,
  Name extends string,
> = Services extends unknown
  ? [IndexKeys<Name>, IsUnion<Name>] extends [never, false]
    ? string extends keyof Services
      ? "ok"
      : Name extends keyof Services
        ? `${Name} is already registered`
        : "ok"
    : "A service's name must be one string literal"
  : never;

export type TagVerdict<Tag> =
  IndexKeys<Tag> extends never ? "ok" : "Tags must be string literals";

export type ResolveVerdict<Services, Name> = Services extends unknown
  ? [Name] extends [keyof Services]
    ? AsyncNames<Services, Name> extends never
      ? "ok"
      : `${AsyncNames<Services, Name> & string} is async: use resolveAsync`
    : `Unknown service: ${Exclude<Name, keyof Services> & string}`
  : never;

export {};
