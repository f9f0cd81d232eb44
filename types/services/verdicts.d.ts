import type { IndexKeys } from "../internal/keys.js";
import type { Others } from "../internal/others.js";
import type { Strictest } from "../internal/refusal.js";
import type { AsyncNames } from "./async-names.js";

// The verdicts that read `Services` distribute over it, so that generic code is
// judged by its constraint.

/**
 * Services that are a `Record<string, …>` seem to have every name already, so
 * they take any.
 */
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

export type TagVerdict<Tag> = [Tag] extends [never]
  ? "ok"
  : Strictest<
      Tag extends IndexKeys<Tag> ? "Tags must be string literals" : "ok"
    >;

export type ResolveVerdict<Services, Name> = Services extends unknown
  ? [Name] extends [keyof Services]
    ? AsyncNames<Services, Name> extends never
      ? "ok"
      : `${AsyncNames<Services, Name> & string} is async: use resolveAsync`
    : `Unknown service: ${Exclude<Name, keyof Services> & string}`
  : never;

export type ReplaceVerdict<Services, Name> = Services extends unknown
  ? [Name] extends [keyof Services]
    ? Others<Name> extends never
      ? "ok"
      : "Replace one service at a time"
    : `Unknown service: ${Exclude<Name, keyof Services> & string}`
  : never;

/** While a name is unknown, offers the real ones, for editors to complete. */
export type Suggestions<Services, Name> = Name extends keyof Services
  ? never
  : keyof Services;
