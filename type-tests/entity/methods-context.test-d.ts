import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { MethodsContext, ResolvedMethods } from "type-anatomy";

declare function entity<S extends object, M extends object = {}>(
  config: { data: S; methods?: M } & MethodsContext<S, M>,
): S & ResolvedMethods<S, M>;

test("`this` has the data, the prototype and the siblings", () => {
  entity({
    data: { side: 2 },
    methods: {
      area() {
        return this.side ** 2;
      },
      check() {
        expectTypeOf(this.side).toEqualTypeOf<number>();
        expectTypeOf(this.toObject()).toEqualTypeOf<{ side: number }>();
        expectTypeOf(this.area()).toEqualTypeOf<number>();
      },
    },
  });
});

test("return types are inferred through siblings, in any order", () => {
  const square = entity({
    data: { side: 2 },
    methods: {
      summary() {
        return { area: this.scaled(1), json: this.toJson() };
      },
      scaled(factor: number) {
        return this.area() * factor;
      },
      area() {
        return this.side ** 2;
      },
    },
  });

  expectTypeOf(square.summary()).toEqualTypeOf<{
    area: number;
    json: string;
  }>();
  expectTypeOf(square.scaled).toEqualTypeOf<(factor: number) => number>();
});

test("`this` sees overrides and generics, and no reserved name", () => {
  entity({
    data: { side: 2 },
    methods: {
      toJson(indent: number) {
        return [indent, this.side];
      },
      wrap<Value>(value: Value) {
        return { value, side: this.side };
      },
      update() {},
      check() {
        expectTypeOf(this.toJson(2)).toEqualTypeOf<number[]>();
        expectTypeOf(this.wrap(true).value).toEqualTypeOf<boolean>();
        // @ts-expect-error: `update` is reserved, so the entity will lack it
        this.update();
      },
    },
  });
});

test("rejects what the entity does not have", () => {
  entity({
    data: { side: 2 },
    methods: {
      scaled(factor: number) {
        return this.side * factor;
      },
      check() {
        this.scaled(2);
        // @ts-expect-error: the data has no such property
        this.width;
        // @ts-expect-error: there is no such sibling
        this.scale(2);
        // @ts-expect-error: the sibling takes a number
        this.scaled("2");
      },
    },
  });
});

test("refuses a name that is both data and a method", () => {
  const data = { count: 1, 0: 1 };
  entity({ data, methods: { size: () => 1 } });
  // @ts-expect-error: `count` is data
  entity({ data, methods: { count: () => 1 } });
  // @ts-expect-error: `0` and `"0"` are one name
  entity({ data, methods: { "0": () => 1 } });
  // @ts-expect-error: `toJson` is a method of the prototype
  entity({ data: { toJson: "" } });

  const either = {} as { count(): 1 } | { size(): 1 };
  // @ts-expect-error: the methods may have `count`
  entity({ data, methods: either });
  const open = {} as { count: 1; [name: string]: 1 };
  entity({ data: open, methods: { size: () => 1 } });
  // @ts-expect-error: the index signature does not hide `count`
  entity({ data: open, methods: { count: () => 1 } });
  const choice = {} as { count: 1 } | { side: 1 };
  // @ts-expect-error: the data may have `count`
  entity({ data: choice, methods: { count: () => 1 } });
});

test("the refusal names the clash, on the method if it can", () => {
  type Message<Name extends string> =
    `The data and a method are both named '${Name}'. Rename one of them.`;
  type Named = MethodsContext<{ count: 1 }, { count(): 2 }>;
  type Symbolic = { [Symbol.iterator]: () => 1 };

  expectTypeOf<Pick<Named, "error" | "methods">>().toEqualTypeOf<{
    error: Message<"count">;
    methods?: { count?: Message<"count"> };
  }>();
  expectTypeOf<MethodsContext<Symbolic, Symbolic>["error"]>().toEqualTypeOf<
    Message<"[symbol]">
  >();
});

test("a reserved name is no method, so it may be data", () => {
  const dated = entity({ data: { update: 1 }, methods: { update() {} } });
  expectTypeOf(dated.update).toEqualTypeOf<number>();
});

test("asks nothing else of the argument, so the methods can be left out", () => {
  const square = entity({ data: { side: 2 } });

  expectTypeOf<keyof typeof square>().toEqualTypeOf<
    "side" | "toObject" | "toJson" | "isSynced" | "setSynced"
  >();
});

test("the data may be an interface, and the factory may be wrapped", () => {
  interface User {
    name: string;
  }
  function user<M extends object>(methods: M & MethodsContext<User, M>) {
    return entity<User, M>({ data: { name: "Ada" }, methods });
  }

  const ada = user({
    initial() {
      return this.toObject().name.charAt(0);
    },
  });
  expectTypeOf(ada.initial()).toEqualTypeOf<string>();
});

test("is a marker, and rejects arguments of the wrong kind", () => {
  type Square = { side: number };
  type Self<Marker> = Marker extends ThisType<infer This> ? This : never;

  expectTypeOf<Self<MethodsContext<Square, undefined>>>().toEqualTypeOf<
    Square & ResolvedMethods<Square, undefined>
  >();
  // @ts-expect-error: the schema must be an object
  type WrongSchema = Self<MethodsContext<number, {}>>;
  // @ts-expect-error: the methods are an object, not their names
  type WrongOwn = Self<MethodsContext<Square, "area">>;
});
