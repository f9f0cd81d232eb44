import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { WithServices } from "type-anatomy/services";

test("gives one flat object", () => {
  interface Services {
    a: 1;
    b: 2 | 3;
  }
  expectTypeOf<WithServices<Services, { c: 4; d: 5 }>>().toEqualTypeOf<{
    a: 1;
    b: 2 | 3;
    c: 4;
    d: 5;
  }>();
  expectTypeOf<WithServices<{}, {}>>().toEqualTypeOf<{}>();
});

test("makes a promise of what depends on a promise", () => {
  expectTypeOf<
    WithServices<
      { a: Promise<1>; b: 2 },
      { c: 3; d: 4; e: Promise<5> },
      { c: "a" | "b"; d: "b"; e: "a" }
    >
  >().toEqualTypeOf<{
    a: Promise<1>;
    b: 2;
    c: Promise<3>;
    d: 4;
    e: Promise<5>;
  }>();
});

test("follows dependencies among the new services", () => {
  expectTypeOf<
    WithServices<
      {},
      { a: Promise<1>; b: 2; c: 3; d: 4; e: 5 },
      { b: "a"; c: "b"; d: "c"; e: never }
    >
  >().toEqualTypeOf<{
    a: Promise<1>;
    b: Promise<2>;
    c: Promise<3>;
    d: Promise<4>;
    e: 5;
  }>();
});

test("counts whatever may be a thenable as async, but not any or unknown", () => {
  type After<Service> = WithServices<{ a: Service }, { b: 2 }, { b: "a" }>["b"];
  expectTypeOf<After<1 | Promise<1>>>().toEqualTypeOf<Promise<2>>();
  expectTypeOf<After<PromiseLike<1>>>().toEqualTypeOf<Promise<2>>();
  expectTypeOf<After<any>>().toEqualTypeOf<2>();
  expectTypeOf<After<unknown>>().toEqualTypeOf<2>();
  expectTypeOf<After<never>>().toEqualTypeOf<2>();
});

test("ignores a dependency that is no service", () => {
  expectTypeOf<WithServices<{}, { a: 1 }, { a: "b" }>>().toEqualTypeOf<{
    a: 1;
  }>();
});

test("grows each member of a union", () => {
  expectTypeOf<WithServices<{ a: 1 } | { b: 2 }, { c: 3 }>>().toEqualTypeOf<
    { a: 1; c: 3 } | { b: 2; c: 3 }
  >();
});

test("rejects services that are not an object", () => {
  type Good = WithServices<{}, { a: 1 }>;
  // @ts-expect-error A name alone has no type.
  type Bad = WithServices<{}, "a">;
});

test("spreads to many dependents in one step", () => {
  type Name = `${"a" | "b" | "c" | "d" | "e" | "f"}${1 | 2 | 3 | 4 | 5}`;
  expectTypeOf<
    WithServices<{ db: Promise<0> }, Record<Name, 1>, Record<Name, "db">>[Name]
  >().toEqualTypeOf<Promise<1>>();
});
