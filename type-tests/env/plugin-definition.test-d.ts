import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  DefinePluginConfig,
  DiscoveryResult,
  PluginDefinition,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;

type Definition = PluginDefinition<{ URL: Text }, { pool: { SIZE: Text } }>;
type Plain = DefinePluginConfig<{ URL: Text }, { pool: { SIZE: Text } }>;
type Twofold = "discover" | "autoDiscover" | "runtimeSchema";

test("three properties have two shapes", () => {
  interface Options {
    pool?: boolean;
  }
  type Found = Promise<{
    readonly [name: string]:
      DiscoveryResult | readonly DiscoveryResult[] | undefined;
  }>;
  expectTypeOf<Pick<Definition, Twofold>>().toEqualTypeOf<{
    readonly discover?: (options: Options) => Found | (() => Found);
    readonly autoDiscover?: boolean | ((options: Options) => boolean);
    readonly runtimeSchema?: (
      options: Options,
      schema: Record<string, StandardSchemaV1 | undefined>,
    ) => StandardSchemaDictionary | void;
  }>();
});

test("the others are those of a DefinePluginConfig", () => {
  expectTypeOf<Omit<Definition, Twofold>>().toEqualTypeOf<
    Omit<Plain, Twofold>
  >();
  const wide: Definition = {} as Plain;
  // @ts-expect-error Its `discover` may return a function.
  const narrow: Plain = {} as Definition;
});

test("with no type arguments it takes any base, and has no options", () => {
  type Options = Parameters<NonNullable<PluginDefinition["cli"]>>[0];
  expectTypeOf<
    PluginDefinition["base"]
  >().toEqualTypeOf<StandardSchemaDictionary>();
  expectTypeOf<Options>().toEqualTypeOf<{}>();
});
