import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  PluginCliConfig,
  PromptConfig,
  StandardSchemaV1,
} from "type-anatomy";

type Cli = PluginCliConfig<{ TOKEN: StandardSchemaV1 }>;

test("has a prompt for any of the schema's variables", () => {
  expectTypeOf<Cli>().toEqualTypeOf<{
    readonly docs?: string;
    readonly helpText?: string;
    readonly prompts?: { readonly TOKEN?: PromptConfig };
  }>();
});

test("rejects a prompt for an unknown variable, if there is a schema", () => {
  const prompt = {} as PromptConfig;
  const right: Cli = { prompts: { TOKEN: prompt } };
  const open: PluginCliConfig = { prompts: { TOKN: prompt } };
  // @ts-expect-error The name is misspelt.
  const wrong: Cli = { prompts: { TOKN: prompt } };
});
