import type { Capture } from "../internal/if-given.js";
import type { Refusal } from "../internal/refusal.js";
import type { Strictest } from "../internal/strictest.js";
import type { Definitions, Listed } from "./batch.js";
import type { AlwaysListed, ArgumentKeys } from "./dependencies.js";
import type { ServiceOptions } from "./service-options.js";
import type { NewNameVerdict, ResolveVerdict, TagVerdict } from "./verdicts.js";
import type { WithServices } from "./with-services.js";
import type { WithTags } from "./with-tags.js";

/**
 * A factory is given the services that it listed, already awaited. The `as`
 * stops the list from being inferred from an annotated parameter.
 */
type Factory<Services, Keys> = (dependencies: {
  readonly [Name in keyof Keys as Name]: Awaited<
    Services[Name & keyof Services]
  >;
}) => unknown;

/** `Rest` is `unknown` when a caller writes the type arguments out. */
type AlwaysIn<Rest, Names> = [Rest] extends [[{ dependencies: infer List }]]
  ? AlwaysListed<List>
  : unknown extends Rest
    ? Names
    : never;

type Callable =
  ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/**
 * No function is an instance, so that a wrong factory cannot pass as one.
 * As in `Refusal`, the lookup lets a generic value pass by its constraint.
 */
type Instance<Source> =
  | Exclude<Source, Callable>
  | { ok: unknown }[Strictest<Source extends Callable ? "no" : "ok"> & "ok"];

type Produced<Source> = Source extends (dependencies: never) => infer Value
  ? Value
  : Source;

/** Distributes, since an entry may be a factory in one run and not in another. */
type Provided<Entry> = Entry extends { instance: infer Value }
  ? Value
  : Produced<Entry["factory" & keyof Entry]>;

type Values<Batch> = { [Name in keyof Batch]: Provided<Batch[Name]> };

/** For each entry, the union of the names in one of its lists. */
type Lists<Batch, List extends string> = {
  [Name in keyof Batch]: Listed<Batch[Name], List>;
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
   * A dependency that the list may lack is optional in the factory's argument.
   */
  register<
    Name extends string,
    Source,
    Dependency extends keyof Services = never,
    Tag extends string = never,
    Rest = unknown,
  >(
    name: Name & Refusal<NewNameVerdict<Services, Name>>,
    factoryOrInstance: Source &
      (
        | Factory<
            Services,
            ArgumentKeys<Dependency, AlwaysIn<Rest, Dependency>>
          >
        | Instance<Source>
      ),
    // An optional parameter would hide that the options may be `undefined`.
    ...rest: [
      options?: ServiceOptions<Tag> & {
        // The `[]` has the list inferred as a tuple.
        dependencies?: readonly Dependency[] | [] | undefined;
      } & Refusal<TagVerdict<Tag>, { tags: { error: TagVerdict<Tag> } }>,
    ] &
      Capture<Rest>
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
   * An entry that may be absent is an error.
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
