import { expectError, expectType } from "tsd";
import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";

declare const t: ConfigBuilders;
declare const defineConfig: DefineConfig;

const sources = { file: {} };
const config = defineConfig({
  sources,
  schema: {
    PORT: t.number().default(3000),
    HOSTS: t.array().from("file").separator(";"),
  },
});

expectType<number>(config.PORT);
expectType<string[] | undefined>(config.HOSTS);

expectError(t.number().default("3000"));
expectError(t.enum(["debug", "info"]).default("trace"));
expectError(t.enum([]));
expectError(t.string().separator(";"));
expectError(defineConfig({ sources, schema: { A: t.string().from("vault") } }));
expectError(defineConfig({ schema: { print: t.string() } }));
expectError(config.HOST);
expectError((config.PORT = 80));
