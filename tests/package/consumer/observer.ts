import type { ObserverConfig, ObserverFactory } from "type-anatomy/observer";

declare const observerFactory: ObserverFactory;

export const plain = observerFactory({});
export const editor = observerFactory({
  actions: ["save", "close"],
  dataAccessor: () => ({ words: 1 }),
});

// Also with `exactOptionalPropertyTypes`, a setting may be given as `undefined`.
export const unset = observerFactory({
  actions: undefined,
  dataAccessor: undefined,
});
editor.observe({ action: "save", observer: () => 1, idle: undefined });

export const fromConfig = <const Config extends ObserverConfig>(
  config: Config,
) => observerFactory(config);

export const fromParts = <Action extends string, Data>(
  actions: readonly Action[],
  dataAccessor: () => Data,
) => observerFactory({ actions, dataAccessor });

export const { observe, trigger } = fromConfig({ actions: ["open"] });

// Each of these is generic in one part of the argument.
export const withAccessor = <Accessor extends () => unknown>(
  dataAccessor: Accessor,
) => observerFactory({ actions: ["save"], dataAccessor });

export const withActions = <const Actions extends readonly string[]>(
  actions: Actions,
) => observerFactory({ actions });

export const withData = <Data>(data: Data) =>
  observerFactory({ dataAccessor: () => data });
