import type { KeepName } from "../internal/keep-name.js";
import type { AsyncNames } from "./async-names.js";
import type { Entries, FromEntries } from "./entries.js";

type DependentsOf<Needs, Names> = {
  [Name in keyof Needs]: Needs[Name] & Names extends never ? never : Name;
}[keyof Needs];

/** Spreads from the async names to whatever depends on them, however remotely. */
type Waiting<Needs, Async, Found = DependentsOf<Needs, Async>> = [
  Found,
] extends [Async]
  ? Found
  : Waiting<Needs, Async | Found>;

/** The new names that must wait for an async service, old or new. */
type LateNames<Services, Added, Needs> = Waiting<
  Needs,
  | AsyncNames<Services, Needs[keyof Needs]>
  | AsyncNames<Added, Needs[keyof Needs]>
>;

/** The pairs of the new services. Those that must wait become promises. */
type AddedEntries<
  Added,
  Late,
  Name extends keyof Added = keyof Added,
> = Name extends Late
  ? [Name, Promise<Awaited<Added[Name]>>]
  : [Name, Added[Name]];

/**
 * The services of a container after a registration, as one flat object. A new
 * service that depends on an async one, however remotely, becomes a promise.
 * Use it to annotate a function that adds services to any container.
 *
 * @typeParam Services - The services so far, by name.
 * @typeParam Added - The new services, under new names.
 * @typeParam Needs - For each new name, the union of its dependencies' names.
 *
 * @example
 * ```ts
 * import type { WithServices } from "type-anatomy/services";
 *
 * type Grown = WithServices<{ url: Promise<string> }, { port: number }, { port: "url" }>;
 * type Port = Grown["port"];
 * //   ^? type Port = Promise<number>
 * ```
 */
export type WithServices<
  Services extends object,
  Added extends object,
  Needs extends object = {},
> = (Services extends unknown
  ? FromEntries<
      | Entries<Services>
      | AddedEntries<Added, LateNames<Services, Added, Needs>>,
      keyof Services | keyof Added
    >
  : never) &
  KeepName<Services | LateNames<Services, Added, Needs>>;

export {};
