import type { KeepName } from "../internal/keep-name.js";
import type { Entries, FromEntries } from "./entries.js";

type TagEntries<Added> = {
  [Name in keyof Added]: [Added[Name] & string, Name];
}[keyof Added];

/**
 * The tags of a container after a registration: for each tag, the union of the
 * names that have it. It is the companion of `WithServices`.
 *
 * @typeParam Tags - The names so far, by tag.
 * @typeParam Added - For each new name, the union of its tags.
 *
 * @example
 * ```ts
 * import type { WithTags } from "type-anatomy/services";
 *
 * type Tags = WithTags<{ storage: "cache" }, { db: "storage" }>;
 * //   ^? type Tags = { storage: "cache" | "db"; }
 * ```
 */
export type WithTags<
  Tags extends object,
  Added extends object,
> = (Tags extends unknown
  ? FromEntries<
      Entries<Tags> | TagEntries<Added>,
      keyof Tags | (Added[keyof Added] & string)
    >
  : never) &
  KeepName<Tags | Added[keyof Added]>;

export {};
