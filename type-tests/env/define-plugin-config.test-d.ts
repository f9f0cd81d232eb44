import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  DefinePluginConfig,
  DiscoveryResult,
  PluginCliConfig,
  PluginHooks,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;

interface Base {
  URL: Text;
}
interface When {
  pool: { SIZE: Text };
}
interface Either {
  ssl: { true: { CERT: Text }; false: { PLAIN: Text } };
}
interface Custom {
  region: string;
  scopes?: string[];
}

test("has the parts, and functions of the options", () => {
  interface Options {
    pool?: boolean;
    ssl?: boolean;
    providers?: readonly string[];
    region: string;
    scopes?: readonly string[];
  }
  type Config = DefinePluginConfig<Base, When, Either, "providers", Custom>;
  expectTypeOf<Omit<Config, "sensitive">>().toEqualTypeOf<{
    readonly id: string;
    readonly name: string;
    readonly prefix?: string;
    readonly runtime?: "node" | "deno" | "bun" | "all";
    readonly autoDiscover?: boolean;
    readonly base: Base;
    readonly when?: When | undefined;
    readonly either?: Either | undefined;
    readonly oauthProviders?: "providers" | undefined;
    readonly $options?: Custom;
    readonly cli?: (options: Options) => PluginCliConfig;
    readonly hooks?: (options: Options) => PluginHooks;
    readonly discover?: (options: Options) => Promise<{
      readonly [name: string]:
        DiscoveryResult | readonly DiscoveryResult[] | undefined;
    }>;
    readonly dynamicSchema?: (options: Options) => StandardSchemaDictionary;
    readonly runtimeSchema?: (options: Options) => StandardSchemaDictionary;
  }>();
});

test("any variable that an option can add may be sensitive", () => {
  type Names<Config extends { sensitive?: unknown }> = keyof Exclude<
    Config["sensitive"],
    boolean | undefined
  >;
  expectTypeOf<Names<DefinePluginConfig<Base, When, Either>>>().toEqualTypeOf<
    "URL" | "SIZE" | "CERT" | "PLAIN"
  >();

  const config = { id: "auth", name: "Auth", base: {} as Base };
  type Auth = DefinePluginConfig<Base, {}, {}, "providers">;
  const right: Auth = {
    ...config,
    sensitive: { URL: true, GITHUB_CLIENT_SECRET: true },
  };
  // @ts-expect-error No option adds a TOKEN.
  const wrong: Auth = { ...config, sensitive: { URL: true, TOKEN: true } };
});

test("with no type arguments it takes any base", () => {
  const config: DefinePluginConfig = {
    id: "a",
    name: "A",
    base: { A: {} as Text },
    sensitive: { A: true },
  };
  expectTypeOf(config.base).toEqualTypeOf<StandardSchemaDictionary>();
});
