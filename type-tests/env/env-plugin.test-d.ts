import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  DiscoveryResult,
  EnvPlugin,
  PluginCliConfig,
  PluginHooks,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Text = StandardSchemaV1<string>;

interface Schema {
  URL: Text;
}

test("needs an id, a name and a schema", () => {
  expectTypeOf<EnvPlugin<Schema>>().toEqualTypeOf<{
    readonly id: string;
    readonly name: string;
    readonly schema: Schema;
    readonly prefix?: string;
    readonly sensitive?: boolean | { readonly URL?: boolean };
    readonly runtime?: "node" | "deno" | "bun" | "all";
    readonly autoDiscover?: boolean;
    readonly discover?: () => Promise<{
      readonly URL?: DiscoveryResult | readonly DiscoveryResult[];
    }>;
    readonly hooks?: PluginHooks;
    readonly cli?: PluginCliConfig<Schema>;
  }>();
});

test("a specific plugin is a plugin", () => {
  expectTypeOf<EnvPlugin["schema"]>().toEqualTypeOf<StandardSchemaDictionary>();
  const plugins: EnvPlugin[] = [
    {} as EnvPlugin<{ URL: Text; NAME?: Text }>,
    {} as EnvPlugin<{}>,
  ];
  const widen = <Own extends StandardSchemaDictionary>(
    plugin: EnvPlugin<Own>,
  ): EnvPlugin => plugin;
});

test("rejects unknown variables, runtimes and validators", () => {
  const plugin = { id: "db", name: "Database", schema: {} as Schema };
  const right: EnvPlugin<Schema> = {
    ...plugin,
    sensitive: { URL: true },
    runtime: "bun",
  };
  // @ts-expect-error The schema has no URI.
  const name: EnvPlugin<Schema> = { ...plugin, sensitive: { URI: true } };
  // @ts-expect-error A browser is not one of the runtimes.
  const runtime: EnvPlugin<Schema> = { ...plugin, runtime: "browser" };
  // @ts-expect-error A string is no validator.
  type NoValidator = EnvPlugin<{ URL: string }>;
});
