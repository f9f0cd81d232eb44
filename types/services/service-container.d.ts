import type { Refusal } from "../internal/refusal.js";
import type { Definitions } from "./batch.js";
import type { ServiceOptions } from "./service-options.js";
import type { NewNameVerdict, ResolveVerdict, TagVerdict } from "./verdicts.js";
import type { WithServices } from "./with-services.js";
import type { WithTags } from "./with-tags.js";

/**
 * A factory is given the services that it listed, already awaited. The `as`
 * stops the list from being inferred from an annotated parameter.
 */
type Factory<Services, Names extends keyof Services> = (dependencies: {
  readonly [Name in Names as Name]: Awaited<Services[Name]>;
}) => unknown;

/**
 * `never` for a function, so that a wrong factory cannot pass as an instance.
 * As in `Refusal`, the lookup lets a generic value pass by its constraint.
 */
type Instance<Source> = { ok: unknown }[Source extends
  ((...args: never) => unknown) | (abstract new (...args: never) => unknown)
  ? never
  : "ok"];

type Produced<Source> = Source extends (dependencies: never) => infer Value
  ? Value
  : Source;

type Values<Batch> = {
  [Name in keyof Batch]: Batch[Name] extends { factory: infer Source }
    ? Produced<Source>
    : Batch[Name]["instance" & keyof Batch[Name]];
};

/** For each entry, the union of the names in one of its lists. */
type Lists<Batch, List> = {
  [Name in keyof Batch]: Extract<
    Batch[Name][List & keyof Batch[Name]],
    readonly unknown[]
  >[number];
};

/** While a name is unknown, offers the real ones, for editors to complete. */
type Suggestions<Services, Name> = Name extends keyof Services
  ? never
  : keyof Services;

/**
 * A dependency container whose type grows with each registration, so that
 * `resolve` needs no type argument. Keep what `register` returns: the container
 * that it was called on keeps its old type. A container fits wherever one with
 * fewer services is wanted.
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
> {
  /**
   * Adds a service under a new name. A function is called as a factory, with
   * the services listed in `dependencies`. Anything else is the service itself.
   */
  register<
    Name extends string,
    Source,
    Dependency extends keyof Services = never,
    Tag extends string = never,
  >(
    name: Name & Refusal<NewNameVerdict<Services, Name>>,
    factoryOrInstance: Source &
      (Factory<Services, Dependency> | Instance<Source>),
    options?: ServiceOptions<Tag> & {
      dependencies?: readonly Dependency[] | undefined;
    } & Refusal<TagVerdict<Tag>, { tags: { error: TagVerdict<Tag> } }>,
  ): ServiceContainer<
    WithServices<
      Services,
      Record<Name, Produced<Source>>,
      Record<Name, Dependency>
    >,
    WithTags<Tags, Record<Name, Tag>>
  >;

  /**
   * Adds several services, each `{ factory, dependencies? }` or `{ instance }`
   * with its options. They may depend on each other in any order, but not in a
   * cycle. A factory that a sibling depends on must annotate its parameter.
   */
  registerMany<Word extends string, Outline, Batch extends object = {}>(
    definitions: Definitions<Services, Batch, Outline, Word>,
  ): ServiceContainer<
    WithServices<Services, Values<Batch>, Lists<Batch, "dependencies">>,
    WithTags<Tags, Lists<Batch, "tags">>
  >;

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

export {};
