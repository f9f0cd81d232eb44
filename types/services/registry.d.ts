import type { Capture } from "../internal/if-given.js";
import type { Refusal } from "../internal/refusal.js";
import type { Definitions, Listed, ListedTags } from "./batch.js";
import type { AlwaysListed, ArgumentKeys } from "./dependencies.js";
import type { Instance } from "./instance.js";
import type { ManagedContainer } from "./managed-container.js";
import type { ServiceContainer } from "./service-container.js";
import type { ServiceOptions } from "./service-options.js";
import type { NewNameVerdict, TagVerdict } from "./verdicts.js";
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

type Produced<Source> = Source extends (dependencies: never) => infer Value
  ? Value
  : Source;

/** Distributes, since an entry may be a factory in one run and not in another. */
type Provided<Entry> = Entry extends
  ((dependencies: never) => infer Value) | { instance: infer Value }
  ? Value
  : Produced<Entry["factory" & keyof Entry]>;

type Values<Batch> = { [Name in keyof Batch]: Provided<Batch[Name]> };

/** For each entry, the union of its dependencies' names. */
type NeedsOfEach<Batch> = {
  [Name in keyof Batch]: Listed<Batch[Name], "dependencies">;
};

type TagsOfEach<Batch> = { [Name in keyof Batch]: ListedTags<Batch[Name]> };

interface Containers<Services extends object, Tags extends object> {
  plain: ServiceContainer<Services, Tags>;
  managed: ManagedContainer<Services, Tags>;
}

/** The methods that add services. Each returns a bigger container of its `Kind`. */
export interface Registry<
  Services extends object,
  Tags extends object,
  Kind extends "plain" | "managed",
> {
  /** Exists only as a type, so that one kind can be inferred from the other. */
  readonly "~contents"?: [Services, Tags];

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
  ): Containers<
    WithServices<
      Services,
      Record<Name, Produced<Source>>,
      Record<Name, Dependency>
    >,
    WithTags<Tags, Record<Name, Tag>>
  >[Kind];

  /**
   * Adds several services, each a factory, `{ factory, dependencies? }` or
   * `{ instance }`. Their options stand beside those keys, or under `options`.
   */
  registerMany<Word extends string, Outline, Batch extends object = {}>(
    definitions: Definitions<Services, Batch, Outline, Word>,
  ): Containers<
    WithServices<Services, Values<Batch>, NeedsOfEach<Batch>>,
    WithTags<Tags, TagsOfEach<Batch>>
  >[Kind];
}

export {};
