import type { Refusal } from "../internal/refusal.js";
import type { Callable } from "./instance.js";
import type { Registry } from "./registry.js";
import type { ServiceContainer } from "./service-container.js";
import type { ReplaceVerdict, Suggestions } from "./verdicts.js";

/** An async service is always awaited, so one that is ready may stand in for it. */
type StandIn<Service> = Service | Awaited<Service>;

/** A function is called, so a service that one could pass for needs a factory. */
type AsInstance<Service> = unknown extends Service
  ? Service
  : Service extends Callable
    ? never
    : (() => never) extends Service
      ? never
      : Service;

/**
 * A `ServiceContainer` that can also be asked what it holds, be started, and
 * have a service replaced in a test. `register`, `registerMany` and
 * `createScope` keep these methods. They trust the type to list every service
 * in full, so call them before the container is narrowed to a smaller type.
 *
 * @typeParam Services - The services by name. An async one is a `Promise`.
 * @typeParam Tags - For each tag, the union of the names that have it.
 *
 * @example
 * ```ts
 * import type { ManagedContainer } from "type-anatomy/services";
 *
 * declare const empty: ManagedContainer;
 * declare const asked: string;
 *
 * const app = empty.register("clock", { now: () => Date.now() });
 * const frozen = app.replace("clock", { now: () => 0 });
 *
 * if (frozen.has(asked)) {
 *   const name = asked;
 *   //    ^? const name: "clock"
 * }
 * ```
 */
export interface ManagedContainer<
  Services extends object = {},
  Tags extends object = {},
>
  extends
    Registry<Services, Tags, "managed">,
    Pick<
      ServiceContainer<Services, Tags>,
      "resolve" | "resolveAsync" | "getByTag"
    > {
  /** Whether there is such a service. It narrows the name, so that it can be resolved. */
  has(name: string): name is keyof Services & string;

  /** Lists the names of all the services. */
  getServiceIds(): `${keyof Services & (string | number)}`[];

  /** Makes every singleton, highest priority first. */
  initializeAll(): Promise<void>;

  /**
   * A container with another service under one name, given as an instance or as
   * a factory without dependencies. It must fit the type that the dependents
   * were checked against, so only an async service may be replaced by a promise.
   * A service whose type a function would fit, such as `object`, needs the factory.
   */
  replace<Name extends string>(
    name:
      | (Name & Refusal<ReplaceVerdict<Services, Name>>)
      | Suggestions<Services, Name>,
    factoryOrInstance:
      | (() => StandIn<Services[Name & keyof Services]>)
      | AsInstance<StandIn<Services[Name & keyof Services]>>,
  ): ManagedContainer<Services, Tags>;

  /** A container that shares the singletons and has scoped services of its own. */
  createScope(): ManagedContainer<Services, Tags>;
}

export {};
