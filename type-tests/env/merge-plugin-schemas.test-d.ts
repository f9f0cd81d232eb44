import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { MergePluginSchemas } from "type-anatomy";

interface Plugin<Schema> {
  schema: Schema;
}

type A = Plugin<{ a: "a"; shared: "a" }>;
type B = Plugin<{ b: "b"; shared: "b" }>;
type C = Plugin<{ c: "c"; shared: "c" }>;
type Sets<Value> = Plugin<{ key: Value }>;
type MaySet<Value> = Plugin<{ key?: Value }>;
type Empty = Plugin<{}>;

test("a later plugin wins a shared key", () => {
  expectTypeOf<MergePluginSchemas<[A, B]>>().toEqualTypeOf<{
    a: "a";
    b: "b";
    shared: "b";
  }>();
  expectTypeOf<MergePluginSchemas<[B, A]>>().toEqualTypeOf<{
    a: "a";
    b: "b";
    shared: "a";
  }>();
  expectTypeOf<MergePluginSchemas<[A, B, A]>>().toEqualTypeOf<{
    a: "a";
    b: "b";
    shared: "a";
  }>();
});

test("a value is replaced, never merged", () => {
  expectTypeOf<
    MergePluginSchemas<[Sets<{ x: 1 }>, Sets<{ y: 2 }>]>
  >().toEqualTypeOf<{ key: { y: 2 } }>();
});

test("no plugins give an empty object", () => {
  expectTypeOf<MergePluginSchemas<[]>>().toEqualTypeOf<{}>();
  expectTypeOf<MergePluginSchemas<readonly []>>().toEqualTypeOf<{}>();
  expectTypeOf<MergePluginSchemas<never[]>>().toEqualTypeOf<{}>();
  expectTypeOf<MergePluginSchemas<[Empty]>>().toEqualTypeOf<{}>();
});

test("takes readonly tuples and interfaces, and drops readonly as a spread does", () => {
  interface Schema {
    readonly x: 1;
    readonly y?: 2;
  }
  expectTypeOf<
    MergePluginSchemas<readonly [{ readonly id: "x"; readonly schema: Schema }]>
  >().toEqualTypeOf<{ x: 1; y?: 2 }>();
  expectTypeOf<MergePluginSchemas<readonly [A, ...B[], C]>>().toEqualTypeOf<{
    a: "a";
    b?: "b";
    c: "c";
    shared: "c";
  }>();
});

test("orders positions as numbers, not as text", () => {
  type Ten = [
    Sets<0>,
    Sets<1>,
    Sets<2>,
    Sets<3>,
    Sets<4>,
    Sets<5>,
    Sets<6>,
    Sets<7>,
    Sets<8>,
    Sets<9>,
  ];
  type Gap = [Empty, Empty, Empty, Empty, Empty, Empty, Empty, Empty, Empty];
  expectTypeOf<MergePluginSchemas<Ten>>().toEqualTypeOf<{ key: 9 }>();
  expectTypeOf<MergePluginSchemas<[...Ten, Sets<10>]>>().toEqualTypeOf<{
    key: 10;
  }>();
  expectTypeOf<
    MergePluginSchemas<[...Ten, ...Ten, Sets<20>, Sets<21>, Empty]>
  >().toEqualTypeOf<{ key: 21 }>();
  expectTypeOf<
    MergePluginSchemas<[...Gap, MaySet<9>, Sets<10>, MaySet<11>]>
  >().toEqualTypeOf<{ key: 10 | 11 }>();
  expectTypeOf<
    MergePluginSchemas<[...Gap, Sets<9>, MaySet<10>]>
  >().toEqualTypeOf<{ key: 9 | 10 }>();
});

test("the last plugin is found whichever digit its position ends in", () => {
  // The plugin at position n is the last to set the key n, and has it as 0.
  type From<Position extends number, Later extends number = never> = Plugin<
    Record<Position, 0> & Record<Later, "overwritten">
  >;
  expectTypeOf<
    MergePluginSchemas<
      [
        From<0, 1>,
        From<1, 2>,
        From<2, 3>,
        From<3, 4>,
        From<4, 5>,
        From<5, 6>,
        From<6, 7>,
        From<7, 8>,
        From<8, 9>,
        From<9>,
      ]
    >
  >().toEqualTypeOf<Record<`${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}`, 0>>();
});

type Times<Block extends unknown[]> = [
  ...Block,
  ...Block,
  ...Block,
  ...Block,
  ...Block,
  ...Block,
  ...Block,
  ...Block,
  ...Block,
  ...Block,
];

test("positions may have two and three digits", () => {
  type Own<Key extends string> = Plugin<Record<Key, 0>>;
  type Teens = [
    Own<"a">,
    Own<"b">,
    Own<"c">,
    Own<"d">,
    Own<"e">,
    Own<"f">,
    Own<"g">,
    Own<"h">,
    Own<"i">,
    Own<"j">,
  ];
  type Merged = MergePluginSchemas<[...Times<[Empty]>, ...Teens]>;
  expectTypeOf<Merged>().toEqualTypeOf<
    Record<"a" | "b" | "c" | "d" | "e" | "f" | "g" | "h" | "i" | "j", 0>
  >();
  expectTypeOf<
    MergePluginSchemas<[Sets<0>, ...Times<Times<[Empty]>>, Sets<101>]>
  >().toEqualTypeOf<{ key: 101 }>();
});

test("more than 2,000 plugins are an error", () => {
  type Thousand = Times<Times<Times<[Empty]>>>;
  type Hundred = MergePluginSchemas<Times<Times<[Empty]>>>;
  // @ts-expect-error The list is one too long.
  type TooMany = MergePluginSchemas<[...Thousand, ...Thousand, Empty]>;
});

test("an optional key may or may not override", () => {
  expectTypeOf<MergePluginSchemas<[Sets<1>, MaySet<2>]>>().toEqualTypeOf<{
    key: 1 | 2;
  }>();
  expectTypeOf<MergePluginSchemas<[MaySet<1>, Sets<2>]>>().toEqualTypeOf<{
    key: 2;
  }>();
  expectTypeOf<MergePluginSchemas<[MaySet<1>, MaySet<2>]>>().toEqualTypeOf<{
    key?: 1 | 2;
  }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, MaySet<2>, Sets<3>, MaySet<4>, MaySet<5>]>
  >().toEqualTypeOf<{ key: 3 | 4 | 5 }>();
});

test("a required key overrides, whatever its value", () => {
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Sets<2 | undefined>]>
  >().toEqualTypeOf<{ key: 2 | undefined }>();
  expectTypeOf<MergePluginSchemas<[Sets<1>, Sets<unknown>]>>().toEqualTypeOf<{
    key: unknown;
  }>();
  expectTypeOf<MergePluginSchemas<[Sets<1>, Sets<any>]>>().toEqualTypeOf<{
    key: any;
  }>();
  expectTypeOf<MergePluginSchemas<[Sets<1>, Sets<never>]>>().toEqualTypeOf<{
    key: never;
  }>();
  expectTypeOf<MergePluginSchemas<[Sets<any>, Sets<1>]>>().toEqualTypeOf<{
    key: 1;
  }>();
});

test("keys from a plain array are optional", () => {
  expectTypeOf<MergePluginSchemas<A[]>>().toEqualTypeOf<{
    a?: "a";
    shared?: "a";
  }>();
  expectTypeOf<MergePluginSchemas<readonly (A | B)[]>>().toEqualTypeOf<{
    a?: "a";
    b?: "b";
    shared?: "a" | "b";
  }>();
});

test("keys from a rest element are optional, wherever it stands", () => {
  expectTypeOf<MergePluginSchemas<[A, ...B[]]>>().toEqualTypeOf<{
    a: "a";
    b?: "b";
    shared: "a" | "b";
  }>();
  expectTypeOf<MergePluginSchemas<[...A[], B]>>().toEqualTypeOf<{
    a?: "a";
    b: "b";
    shared: "b";
  }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Sets<2>, ...Sets<3>[]]>
  >().toEqualTypeOf<{ key: 2 | 3 }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, ...Sets<2>[], Sets<3>, Sets<4>, MaySet<5>]>
  >().toEqualTypeOf<{ key: 4 | 5 }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, ...Sets<2>[], MaySet<3>]>
  >().toEqualTypeOf<{ key: 1 | 2 | 3 }>();
});

test("a conditional spread in a call gives optional keys", () => {
  const merge = {} as <const Plugins extends readonly { schema: object }[]>(
    plugins: Plugins,
  ) => MergePluginSchemas<Plugins>;
  const [a, b, c, on] = {} as [A, B, C, boolean];
  expectTypeOf(merge([a, ...(on ? [b] : [])])).toEqualTypeOf<{
    a: "a";
    b?: "b";
    shared: "a" | "b";
  }>();
  expectTypeOf(merge([a, ...(on ? [b] : []), c])).toEqualTypeOf<{
    a: "a";
    b?: "b";
    c: "c";
    shared: "c";
  }>();
});

test("keys from an optional element are optional", () => {
  expectTypeOf<MergePluginSchemas<[A, B?]>>().toEqualTypeOf<{
    a: "a";
    b?: "b";
    shared: "a" | "b";
  }>();
  expectTypeOf<MergePluginSchemas<[A?, ...B[]]>>().toEqualTypeOf<{
    a?: "a";
    b?: "b";
    shared?: "a" | "b";
  }>();
  expectTypeOf<MergePluginSchemas<[A | undefined, B]>>().toEqualTypeOf<{
    a?: "a";
    b: "b";
    shared: "b";
  }>();
});

test("a falsy entry is a plugin that is absent", () => {
  expectTypeOf<
    MergePluginSchemas<[A, B | false, null, undefined, C | "", 0]>
  >().toEqualTypeOf<{ a: "a"; b?: "b"; c?: "c"; shared: "a" | "b" | "c" }>();
  // @ts-expect-error `true` is not what a condition leaves behind.
  type Truthy = MergePluginSchemas<[A, true]>;
});

test("keys from one side of a union are optional", () => {
  interface Expected {
    a: "a";
    b?: "b";
    c?: "c";
    shared: "b" | "c";
  }
  expectTypeOf<MergePluginSchemas<[A, B | C]>>().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[A, Plugin<B["schema"] | C["schema"]>]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<MergePluginSchemas<[A, B] | [A, C]>>().toEqualTypeOf<Expected>();
  expectTypeOf<MergePluginSchemas<[Sets<1>, Sets<2> | Empty]>>().toEqualTypeOf<{
    key: 1 | 2;
  }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Sets<2> | MaySet<3>]>
  >().toEqualTypeOf<{ key: 1 | 2 | 3 }>();
});

test("a union of schemas is one object, which does not narrow", () => {
  type Storage = { MODE: "s3"; BUCKET: string } | { MODE: "disk" };
  expectTypeOf<MergePluginSchemas<[Plugin<Storage>]>>().toEqualTypeOf<{
    MODE: "s3" | "disk";
    BUCKET?: string;
  }>();
});

test("each list of a union is merged on its own", () => {
  expectTypeOf<MergePluginSchemas<[] | [A]>>().toEqualTypeOf<{
    a?: "a";
    shared?: "a";
  }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Empty] | [Empty, Sets<2>]>
  >().toEqualTypeOf<{ key: 1 | 2 }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Sets<2>] | [...Sets<3>[], Sets<4>]>
  >().toEqualTypeOf<{ key: 2 | 4 }>();
});

test("any and never take nothing from the others", () => {
  type Expected = A["schema"];
  expectTypeOf<MergePluginSchemas<[A, any]>>().toEqualTypeOf<Expected>();
  expectTypeOf<MergePluginSchemas<[any, A]>>().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[A, Plugin<any>]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<MergePluginSchemas<[A, ...any[]]>>().toEqualTypeOf<Expected>();
  expectTypeOf<MergePluginSchemas<[A, never]>>().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[A, Plugin<never>]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<MergePluginSchemas<[any, ...A[], any]>>().toEqualTypeOf<
    Partial<Expected>
  >();
  expectTypeOf<MergePluginSchemas<any>>().toEqualTypeOf<{}>();
  expectTypeOf<MergePluginSchemas<never>>().toEqualTypeOf<{}>();
});

test("an index signature takes nothing from the others", () => {
  type Expected = A["schema"];
  expectTypeOf<
    MergePluginSchemas<[A, Plugin<Record<string, 0>>]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[Plugin<Record<PropertyKey, 0>>, A]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[A, Plugin<Record<`s${string}`, 0>>]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[A, Plugin<object>]>
  >().toEqualTypeOf<Expected>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Sets<2> | Plugin<Record<string, 0>>]>
  >().toEqualTypeOf<{ key: 1 | 2 }>();
});

test("named keys beside an index signature count", () => {
  expectTypeOf<
    MergePluginSchemas<
      [A, Plugin<{ [name: string]: unknown; shared: 1; more?: 2 }>]
    >
  >().toEqualTypeOf<{ a: "a"; shared: 1; more?: 2 }>();
});

declare const tag: unique symbol;
enum Name {
  Key = "key",
}

test("number, enum and symbol keys are the keys that they are at run time", () => {
  expectTypeOf<
    MergePluginSchemas<[Plugin<{ 1: "number" }>, Plugin<{ "1": "text" }>]>
  >().toEqualTypeOf<{ "1": "text" }>();
  expectTypeOf<
    MergePluginSchemas<[Plugin<{ "1": "text" }>, Plugin<{ 1: "number" }>]>
  >().toEqualTypeOf<{ "1": "number" }>();
  expectTypeOf<
    MergePluginSchemas<[Sets<1>, Plugin<Record<Name, 2>>]>
  >().toEqualTypeOf<{ key: 2 }>();
  expectTypeOf<
    MergePluginSchemas<[Plugin<{ [tag]: 1 }>, Plugin<{ [tag]: 2 }>]>
  >().toEqualTypeOf<{ [tag]: 2 }>();
});

test("a key may share its name with a member of Object or Array", () => {
  type Merged = MergePluginSchemas<
    [Plugin<{ toString: 1; length: 1 }>, Plugin<{ toString: 2 }> | Empty]
  >;
  expectTypeOf<Merged["toString"]>().toEqualTypeOf<1 | 2>();
  expectTypeOf<Merged["length"]>().toEqualTypeOf<1>();
});

test("works in generic code", () => {
  type WithLast<
    Plugins extends readonly { schema: object }[],
    Last extends object,
  > = MergePluginSchemas<[...Plugins, { schema: Last }]>;
  type Names<Plugins extends readonly { schema: object }[]> =
    keyof MergePluginSchemas<Plugins>;
  type Again<Plugins extends readonly { schema: object }[]> =
    MergePluginSchemas<[{ schema: MergePluginSchemas<Plugins> }, B]>;
  expectTypeOf<WithLast<[A], { shared: 0 }>>().toEqualTypeOf<{
    a: "a";
    shared: 0;
  }>();
  expectTypeOf<Names<[A, B]>>().toEqualTypeOf<"a" | "b" | "shared">();
  expectTypeOf<Again<[A]>>().toEqualTypeOf<{ a: "a"; b: "b"; shared: "b" }>();
});

test("rejects what is no list of plugins", () => {
  expectTypeOf<MergePluginSchemas<[{ schema: { a: 1 } }]>>().toEqualTypeOf<{
    a: 1;
  }>();
  // @ts-expect-error A plugin must be in a list.
  type NoList = MergePluginSchemas<{ schema: { a: 1 } }>;
  // @ts-expect-error A bare schema is no plugin.
  type NoSchema = MergePluginSchemas<[{ a: 1 }]>;
  // @ts-expect-error A plugin must have its schema.
  type OptionalSchema = MergePluginSchemas<[{ schema?: { a: 1 } }]>;
  // @ts-expect-error A schema is an object.
  type NoObject = MergePluginSchemas<[{ schema: string }]>;
});
