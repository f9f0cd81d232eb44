import type { IndexKeys } from "../internal/free-keys.js";
import type { AsyncNames } from "./async-names.js";

// A verdict is "ok" or a message, for `Refusal`. Those that read `Services`
// distribute over it, so that generic code is judged by its constraint.

/** `never`, unless `Type` is a union: only then has a member any others. */
type Others<Type, Whole = Type> = Type extends unknown
  ? Exclude<Whole, Type>
  : never;

export type NewNameVerdict<
  Services,
  Name extends string,
> = Services extends unknown
  ? IndexKeys<Name> | Others<Name> extends never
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
