import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  EntitySchema,
  Methods,
  PrototypeMethods,
  ResolvedMethods,
  SyncKey,
} from "type-anatomy";

interface User {
  name: string;
}

/** A small prototype, so that results can be written out whole. */
interface Base {
  save: () => "base";
}

type OnBase<Own extends object | undefined> = ResolvedMethods<User, Own, Base>;

declare function createUser<M extends Methods<User> | undefined>(config: {
  methods?: M;
}): User & ResolvedMethods<User, M>;

test("is one flat object of the prototype's methods and the own ones", () => {
  expectTypeOf<ResolvedMethods<User, { greet(): string }>>().toEqualTypeOf<{
    toObject(): User;
    toJson(): string;
    isSynced(id: SyncKey): boolean;
    setSynced(id: SyncKey, promise: Promise<unknown>): void;
    greet(): string;
  }>();
});

test("an own method replaces the prototype's, and is no overload of it", () => {
  const user = createUser({ methods: { toJson: (indent: number) => indent } });

  expectTypeOf(user.toJson).toEqualTypeOf<(indent: number) => number>();
  user.toJson(2);
  // @ts-expect-error: the prototype's signature is gone
  user.toJson();
});

test("reserved names are dropped from the own methods", () => {
  expectTypeOf<
    OnBase<{ update(): 1; getIdentifier(): 2; greet: () => 3 }>
  >().toEqualTypeOf<{ save: () => "base"; greet: () => 3 }>();

  const user = createUser({ methods: { update: () => 1, greet: () => 2 } });
  user.greet();
  // @ts-expect-error: `update` is reserved
  user.update();
});

test("the reserved names can be changed", () => {
  interface Own {
    update: () => 1;
    greet: () => 2;
  }
  expectTypeOf<ResolvedMethods<User, Own, {}, "greet">>().toEqualTypeOf<{
    update: () => 1;
  }>();
  expectTypeOf<ResolvedMethods<User, Own, {}, never>>().toEqualTypeOf<Own>();
});

test("the prototype keeps a method whose name is reserved", () => {
  expectTypeOf<
    ResolvedMethods<User, { save: () => 1; greet: () => 2 }, Base, "save">
  >().toEqualTypeOf<{ save: () => "base"; greet: () => 2 }>();
});

test("an Own that names no method gives exactly the prototype", () => {
  type Resolved<Own extends object | undefined> = ResolvedMethods<User, Own>;
  type Prototype = PrototypeMethods<User>;

  expectTypeOf<Resolved<undefined>>().toEqualTypeOf<Prototype>();
  expectTypeOf<Resolved<any>>().toEqualTypeOf<Prototype>();
  expectTypeOf<Resolved<never>>().toEqualTypeOf<Prototype>();
  expectTypeOf<Resolved<{}>>().toEqualTypeOf<Prototype>();
  expectTypeOf<Resolved<object>>().toEqualTypeOf<Prototype>();
  expectTypeOf<Resolved<{ update(): 1 }>>().toEqualTypeOf<Prototype>();
  expectTypeOf<Resolved<Methods<User>>>().toEqualTypeOf<Prototype>();
  expectTypeOf<
    Resolved<Methods<User> | undefined>
  >().toEqualTypeOf<Prototype>();
});

test("the prototype is then not even copied", () => {
  class Store {
    private readonly rows = [];
    count() {
      return this.rows.length;
    }
  }
  expectTypeOf<ResolvedMethods<User, {}, Store>>().toEqualTypeOf<Store>();
});

test("a factory that is given no methods offers only the prototype's", () => {
  const user = createUser({});

  expectTypeOf(user).toEqualTypeOf<User & PrototypeMethods<User>>();
  user.toJson();
  // @ts-expect-error: no such method was given
  user.greet();
});

test("methods that may be missing need narrowing", () => {
  type Maybe = OnBase<{ greet: () => string } | undefined>;
  expectTypeOf<Maybe>().toEqualTypeOf<
    Base | { save: () => "base"; greet: () => string }
  >();

  const user = {} as Maybe;
  expectTypeOf(user.save()).toEqualTypeOf<"base">();
  // @ts-expect-error: the methods may not have been given
  user.greet();
  if ("greet" in user) expectTypeOf(user.greet()).toEqualTypeOf<string>();
});

test("each member of a union is resolved by itself", () => {
  expectTypeOf<OnBase<{ save: () => 1 } | { greet: () => 2 }>>().toEqualTypeOf<
    { save: () => 1 } | { save: () => "base"; greet: () => 2 }
  >();
});

test("each member of a union of prototypes is extended by itself", () => {
  expectTypeOf<
    ResolvedMethods<User, { save?: () => 1 }, Base | { load: () => 2 }>
  >().toEqualTypeOf<
    { save: (() => "base") | (() => 1) } | { load: () => 2; save?: () => 1 }
  >();
});

test("generics and overloads survive", () => {
  interface Own {
    get<Key extends keyof User>(key: Key): [Key, User[Key]];
    parse(text: string): number;
    parse(count: number): string;
  }
  const user = {} as ResolvedMethods<User, Own>;

  expectTypeOf(user.get("name")).toEqualTypeOf<["name", string]>();
  expectTypeOf(user.parse("1")).toEqualTypeOf<number>();
  expectTypeOf(user.parse(1)).toEqualTypeOf<string>();
  // @ts-expect-error: no overload takes a boolean
  user.parse(true);
});

test("the modifiers of both sides survive", () => {
  expectTypeOf<
    ResolvedMethods<
      User,
      { a?: () => 1; readonly b: () => 2 },
      { c?: () => 3; readonly d: () => 4 }
    >
  >().toEqualTypeOf<{
    a?: () => 1;
    readonly b: () => 2;
    c?: () => 3;
    readonly d: () => 4;
  }>();
});

test("an optional override leaves either method, as a spread does", () => {
  expectTypeOf<OnBase<{ save?: () => 1 }>>().toEqualTypeOf<{
    save: (() => "base") | (() => 1);
  }>();
  expectTypeOf<
    ResolvedMethods<User, { save?: () => 1 }, Partial<Base>>
  >().toEqualTypeOf<{ save?: (() => "base") | (() => 1) }>();
  expectTypeOf<
    ResolvedMethods<User, { save: () => 1 }, Partial<Base>>
  >().toEqualTypeOf<{ save: () => 1 }>();
});

test("a required override beside an optional method still replaces", () => {
  expectTypeOf<OnBase<{ save: () => 1; greet?: () => 2 }>>().toEqualTypeOf<{
    save: () => 1;
    greet?: () => 2;
  }>();
});

test("an index signature is dropped, and the methods beside it are kept", () => {
  interface Own extends Methods<User> {
    greet: () => 1;
    [handler: `on${string}`]: () => void;
  }
  expectTypeOf<OnBase<Own>>().toEqualTypeOf<{
    save: () => "base";
    greet: () => 1;
  }>();
});

test("names that every object inherits are names like any other", () => {
  expectTypeOf<OnBase<{ toString: () => "own" }>>().toEqualTypeOf<{
    save: () => "base";
    toString: () => "own";
  }>();
  expectTypeOf<
    ResolvedMethods<User, { toString?: () => "own" }, { toString: () => "a" }>
  >().toEqualTypeOf<{ toString: (() => "a") | (() => "own") }>();
});

test("symbols, numbers and enum members are keys too", () => {
  enum Name {
    Save = "save",
  }
  expectTypeOf<
    ResolvedMethods<
      User,
      { [Symbol.iterator]: () => 1; 0: () => 2 },
      { [Symbol.iterator]: () => 3; "0": () => 4; 1: () => 5 }
    >
  >().toEqualTypeOf<{ [Symbol.iterator]: () => 1; 0: () => 2; 1: () => 5 }>();
  expectTypeOf<OnBase<Record<Name, () => 1>>>().toEqualTypeOf<{
    save: () => 1;
  }>();
  expectTypeOf<
    ResolvedMethods<User, { 0?: () => 1; 1: () => 2 }, { 0: () => 3 }, 1>
  >().toEqualTypeOf<{ 0: (() => 1) | (() => 3) }>();
});

test("a symbol is reserved or overridden by itself alone", () => {
  type Iterates = { [Symbol.iterator]: () => 1 };
  type Matches = { [Symbol.match]: () => 2 };
  expectTypeOf<
    ResolvedMethods<User, Iterates, Base, typeof Symbol.iterator>
  >().toEqualTypeOf<Base>();
  expectTypeOf<ResolvedMethods<User, Matches, Iterates>>().toEqualTypeOf<{
    [Symbol.iterator]: () => 1;
    [Symbol.match]: () => 2;
  }>();
});

test("a class instance gives its public methods", () => {
  class Greeter {
    private readonly greeting = "Hello";
    greet() {
      return this.greeting;
    }
  }
  expectTypeOf<keyof OnBase<Greeter>>().toEqualTypeOf<"save" | "greet">();
});

test("a method that returns `this` gives the own methods alone", () => {
  interface Chain {
    reset(): this;
  }
  expectTypeOf<ReturnType<OnBase<Chain>["reset"]>>().toEqualTypeOf<Chain>();
});

test("an override brings its own modifiers, and its own private names", () => {
  class Left {
    private readonly id = 1;
    left = () => this.id;
  }
  class Right {
    private readonly id = 2;
    right = () => this.id;
  }
  expectTypeOf<keyof ResolvedMethods<User, Left, Right>>().toEqualTypeOf<
    "left" | "right"
  >();
  expectTypeOf<OnBase<{ readonly save: () => 1 }>>().toEqualTypeOf<{
    readonly save: () => 1;
  }>();
});

test("a prototype's index signature is dropped once it is extended", () => {
  type Open = { save: () => 1; load: () => 2; [name: string]: () => unknown };
  expectTypeOf<ResolvedMethods<User, { save: () => 3 }, Open>>().toEqualTypeOf<{
    save: () => 3;
    load: () => 2;
  }>();
});

test("works in generic code", () => {
  function toJson<M extends Methods<User> | undefined>(methods: M) {
    const user = createUser({ methods });
    return { user, json: user.toJson() };
  }
  function dataOf<S extends EntitySchema>(
    entity: ResolvedMethods<S, { greet(): string }>,
  ): [S, string] {
    return [entity.toObject(), entity.greet()];
  }

  const { user, json } = toJson({ age: () => 36 });
  expectTypeOf(json).toEqualTypeOf<string>();
  expectTypeOf(user.age()).toEqualTypeOf<number>();
  expectTypeOf(dataOf<User>).returns.toEqualTypeOf<[User, string]>();
});

test("rejects arguments of the wrong kind", () => {
  type Right = ResolvedMethods<User, {}, Base, "save">;
  // @ts-expect-error: the schema must be an object
  type WrongSchema = ResolvedMethods<string, {}>;
  // @ts-expect-error: the methods are an object, not their names
  type WrongOwn = ResolvedMethods<User, "greet">;
  // @ts-expect-error: the prototype must be an object
  type WrongPrototype = ResolvedMethods<User, {}, undefined>;
  // @ts-expect-error: the reserved names are a union, not a tuple
  type WrongReserved = ResolvedMethods<User, {}, Base, ["save"]>;
});
