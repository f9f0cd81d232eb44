import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ObserverConfig, ObserverFactory } from "type-anatomy/observer";

declare const observerFactory: ObserverFactory;

test("with no settings, observes a callback and triggers nothing", () => {
  const { observe, trigger } = observerFactory({});
  expectTypeOf(observe).toEqualTypeOf<
    (observer: () => unknown) => () => void
  >();
  expectTypeOf(trigger).toEqualTypeOf<() => Promise<void>>();
  expectTypeOf(observerFactory().observe).toEqualTypeOf<typeof observe>();
  expectTypeOf(observerFactory({ actions: [] }).observe).toEqualTypeOf<
    typeof observe
  >();

  observe(() => 1);
  observe(async () => {});
  // @ts-expect-error There is no accessor to supply `data`.
  observe((data: number) => data);
  void trigger();
  // @ts-expect-error No action is declared.
  void trigger("save");
});

test("infers the actions without as const", () => {
  const { trigger } = observerFactory({ actions: ["save", "close"] });
  expectTypeOf(trigger).toEqualTypeOf<
    (action: "save" | "close") => Promise<void>
  >();
  void trigger("save");
  // @ts-expect-error An action is needed.
  void trigger();
  // @ts-expect-error "open" is not declared.
  void trigger("open");
});

test("with actions, observes one or more subscriptions", () => {
  const { observe } = observerFactory({ actions: ["save", "close"] });
  const observer = () => {};
  observe({ action: "save", observer });
  observe(
    { action: "save", observer },
    { action: "close", observer, idle: true },
  );
  // @ts-expect-error At least one is needed.
  observe();
  // @ts-expect-error A bare callback names no action.
  observe(observer);
  // @ts-expect-error "open" is not declared.
  observe({ action: "save", observer }, { action: "open", observer });
});

test("gives observers the accessor's result", () => {
  observerFactory({ dataAccessor: () => ({ words: 1 }) }).observe((page) => {
    expectTypeOf(page).toEqualTypeOf<{ words: number }>();
  });
  observerFactory({
    actions: ["save"],
    dataAccessor: () => new Date(),
  }).observe({
    action: "save",
    observer: async (date) => {
      expectTypeOf(date).toEqualTypeOf<Date>();
    },
  });
});

test("remembers that an accessor may be missing", () => {
  const make = (dataAccessor?: () => Date) => observerFactory({ dataAccessor });
  make().observe((date) => {
    expectTypeOf(date).toEqualTypeOf<Date | undefined>();
  });
});

test("rejects a misspelt setting, also beside a right one", () => {
  observerFactory({ actions: ["save"], dataAccessor: () => 1 });
  // @ts-expect-error `action` is no setting.
  observerFactory({ action: ["save"] });
  observerFactory({
    actions: ["save"],
    // @ts-expect-error `accessor` is no setting.
    accessor: () => 1,
  });
});

test("takes a configuration typed any", () => {
  expectTypeOf(observerFactory({} as any).trigger).toEqualTypeOf<
    (action: string) => Promise<void>
  >();
});

test("works in code that is generic in actions and data", () => {
  function watch<Action extends string, Data>(
    action: Action,
    read: () => Data,
  ) {
    const seen: Data[] = [];
    const subject = observerFactory({ actions: [action], dataAccessor: read });
    subject.observe({ action, observer: (data) => seen.push(data) });
    void subject.trigger(action);
    return subject;
  }
  expectTypeOf(watch("save", () => 1).trigger).toEqualTypeOf<
    (action: "save") => Promise<void>
  >();
});

test("works in code that is generic in the whole configuration", () => {
  const make = <const Config extends ObserverConfig>(config: Config) =>
    observerFactory(config);
  expectTypeOf(make({ actions: ["save"] }).trigger).toEqualTypeOf<
    (action: "save") => Promise<void>
  >();
});

test("follows settings that vary", () => {
  const on = Date.now() > 0;
  observerFactory({ ...(on && { dataAccessor: () => new Date() }) }).observe(
    (date) => {
      expectTypeOf(date).toEqualTypeOf<Date | undefined>();
    },
  );
  const { trigger } = observerFactory({
    actions: on ? ["save", "close"] : ["save"],
  });
  expectTypeOf(trigger).parameter(0).toEqualTypeOf<"save" | "close">();

  interface Saving {
    actions: ["save"];
  }
  observerFactory({} as Saving | { actions: ["save"]; dataAccessor: () => 1 });
  // @ts-expect-error One of the two has a misspelt setting.
  observerFactory({} as Saving | { actions: ["close"]; accessor: () => 1 });

  observerFactory({} as { actions: [""]; dataAccessor: () => 1 });
  // @ts-expect-error No name of an action, not even "", excuses a misspelt setting.
  observerFactory({} as { actions: [""]; accessor: () => 1 });
});
