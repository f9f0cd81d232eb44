import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { ObserverSubject } from "type-anatomy/observer";

interface Plain<Arguments extends unknown[]> {
  readonly observe: (observer: (...args: Arguments) => unknown) => () => void;
  readonly trigger: () => Promise<void>;
}

interface Entry<Action, Arguments extends unknown[]> {
  readonly action: Action;
  readonly observer: (...args: Arguments) => unknown;
  readonly idle?: boolean | undefined;
}

interface WithActions<Action, Arguments extends unknown[]> {
  readonly observe: (
    first: Entry<Action, Arguments>,
    ...more: Entry<Action, Arguments>[]
  ) => () => void;
  readonly trigger: (action: Action) => Promise<void>;
}

test("has a shape for each of the four configurations", () => {
  expectTypeOf<ObserverSubject>().toEqualTypeOf<Plain<[]>>();
  expectTypeOf<ObserverSubject<{ dataAccessor: () => Date }>>().toEqualTypeOf<
    Plain<[Date]>
  >();
  expectTypeOf<ObserverSubject<{ actions: ["a", "b"] }>>().toEqualTypeOf<
    WithActions<"a" | "b", []>
  >();
  expectTypeOf<
    ObserverSubject<{ actions: readonly ["a"]; dataAccessor: () => Date }>
  >().toEqualTypeOf<WithActions<"a", [Date]>>();
});

test("reads an empty list and undefined as no setting", () => {
  expectTypeOf<ObserverSubject<{ actions: [] }>>().toEqualTypeOf<Plain<[]>>();
  expectTypeOf<ObserverSubject<{ actions: readonly [] }>>().toEqualTypeOf<
    Plain<[]>
  >();
  expectTypeOf<
    ObserverSubject<{ actions: undefined; dataAccessor: undefined }>
  >().toEqualTypeOf<Plain<[]>>();
});

test("takes interfaces, plain arrays and wide strings", () => {
  interface Config {
    actions: ("a" | "b")[];
  }
  expectTypeOf<ObserverSubject<Config>>().toEqualTypeOf<
    WithActions<"a" | "b", []>
  >();
  expectTypeOf<ObserverSubject<{ actions: string[] }>>().toEqualTypeOf<
    WithActions<string, []>
  >();
});

test("passes on whatever the accessor returns", () => {
  type Giving<Data> = ObserverSubject<{ dataAccessor: () => Data }>;
  expectTypeOf<Giving<boolean>>().toEqualTypeOf<Plain<[boolean]>>();
  expectTypeOf<Giving<undefined>>().toEqualTypeOf<Plain<[undefined]>>();
  expectTypeOf<Giving<unknown>>().toEqualTypeOf<Plain<[unknown]>>();
  expectTypeOf<Giving<any>>().toEqualTypeOf<Plain<[any]>>();
  expectTypeOf<Giving<Promise<1>>>().toEqualTypeOf<Plain<[Promise<1>]>>();
  expectTypeOf<
    ObserverSubject<{ dataAccessor: (() => 1) | (() => 2) }>
  >().toEqualTypeOf<Plain<[1 | 2]>>();
});

test("makes the argument optional if the accessor may be missing", () => {
  expectTypeOf<ObserverSubject<{ dataAccessor?: () => Date }>>().toEqualTypeOf<
    Plain<[Date?]>
  >();
});

test("gives both shapes if the actions may be missing", () => {
  expectTypeOf<ObserverSubject<{ actions?: ["a"] }>>().toEqualTypeOf<
    Plain<[]> | WithActions<"a", []>
  >();
});

test("distributes over configurations", () => {
  expectTypeOf<
    ObserverSubject<{ actions: ["a"] } | { dataAccessor: () => Date }>
  >().toEqualTypeOf<WithActions<"a", []> | Plain<[Date]>>();
});

test("reads any as unknown actions and unknown data", () => {
  expectTypeOf<ObserverSubject<any>>().toEqualTypeOf<
    WithActions<string, [unknown]>
  >();
  expectTypeOf<ObserverSubject<{ actions: any }>>().toEqualTypeOf<
    WithActions<string, []>
  >();
});

test("rejects actions that are not strings", () => {
  type Good = ObserverSubject<{ actions: ["1"] }>;
  // @ts-expect-error An action is a string.
  type Bad = ObserverSubject<{ actions: [1] }>;
});
