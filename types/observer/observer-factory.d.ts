import type { Refusal, Strictest } from "../internal/refusal.js";
import type { ObserverConfig } from "./observer-config.js";
import type { ObserverSubject } from "./observer-subject.js";

type UnknownSettings<Config> = Config extends unknown
  ? Exclude<keyof Config, keyof ObserverConfig>
  : never;

/** An inferred type has no excess properties, so they are sought by hand. */
type SettingsVerdict<Config> = Config extends unknown
  ? UnknownSettings<Config> extends never
    ? "ok"
    : "misspelt"
  : never;

type NoUnknownSettings<Config> = Refusal<
  Strictest<SettingsVerdict<Config>>,
  Record<
    UnknownSettings<Config>,
    { error: "Unknown setting: use actions or dataAccessor" }
  >
>;

/**
 * `const` does not reach into a ternary, but a literal in the context keeps its
 * strings literal. The branch that holds one is never taken.
 */
type LiteralActions<Config> = Config extends never ? { actions: ""[] } : never;

/**
 * The type of a function that makes an `{ observe, trigger }` pair whose
 * signatures follow from its configuration. It needs no `as const`, and a
 * misspelt setting is an error.
 *
 * @example
 * ```ts
 * import type { ObserverFactory } from "type-anatomy/observer";
 *
 * declare const observerFactory: ObserverFactory;
 *
 * const { observe, trigger } = observerFactory({
 *   actions: ["save", "close"],
 *   dataAccessor: () => ({ words: 120 }),
 * });
 * observe({ action: "save", observer: (page) => page.words });
 *
 * type Action = Parameters<typeof trigger>[0];
 * //   ^? type Action = "save" | "close"
 * ```
 */
export interface ObserverFactory {
  (): ObserverSubject;
  <const Config extends ObserverConfig>(
    // `Config[never]` is `never`. Without it, 5.0 misses the `const` behind `&`.
    config:
      | (Config & NoUnknownSettings<Config>)
      | Config[never]
      | LiteralActions<Config>,
  ): ObserverSubject<Config>;
}

export {};
