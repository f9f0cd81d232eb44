import type { Refusal } from "../internal/refusal.js";
import type { Registry } from "./registry.js";
import type { ResolveVerdict, Suggestions } from "./verdicts.js";

/**
 * A dependency container whose type grows with each registration, so that
 * `resolve` needs no type argument. Keep what `register` returns: the container
 * that it was called on keeps its old type. A container fits wherever one with
 * fewer services is wanted. `ManagedContainer` adds `has` and `replace`.
 *
 * `register(name, factoryOrInstance, options?)` adds a service under a new name.
 * A function is called as a factory, with the services listed in the option
 * `dependencies`. Anything else is the service itself. A dependency that the
 * list may lack is optional in the factory's argument. The other options are
 * `ServiceOptions`.
 *
 * `registerMany(definitions)` adds several. Each is a factory with no
 * dependencies, `{ factory, dependencies? }` or `{ instance }`. The other options
 * stand beside those keys, or under `options`. The services may depend on each
 * other in any order, but not in a cycle. A factory that a sibling depends on
 * must annotate its parameter. An entry that may be absent is an error.
 *
 * @typeParam Services - The services by name. An async one is a `Promise`.
 * @typeParam Tags - For each tag, the union of the names that have it.
 *
 * @example
 * ```ts
 * import type { ServiceContainer } from "type-anatomy/services";
 *
 * declare const empty: ServiceContainer;
 *
 * const container = empty
 *   .register("port", 8080)
 *   .register("url", ({ port }) => `http://localhost:${port}`, {
 *     dependencies: ["port"],
 *   });
 *
 * const url = container.resolve("url");
 * //    ^? const url: string
 * ```
 */
export interface ServiceContainer<
  Services extends object = {},
  Tags extends object = {},
> extends Registry<Services, Tags, "plain"> {
  /** Gives a service that is not async and depends on none that is. */
  resolve<Name extends string>(
    name:
      | (Name & Refusal<ResolveVerdict<Services, Name>>)
      | Suggestions<Services, Name>,
  ): Services[Name & keyof Services];

  /** Gives any service, once it and its dependencies are ready. */
  resolveAsync<Name extends keyof Services>(
    name: Name,
  ): Promise<Awaited<Services[Name]>>;

  /** Lists the names that have a tag, highest priority first. */
  getByTag<Tag extends keyof Tags>(tag: Tag): Tags[Tag][];

  /** A container that shares the singletons and has scoped services of its own. */
  createScope(): ServiceContainer<Services, Tags>;
}
