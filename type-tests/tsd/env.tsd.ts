import { expectError, expectType } from "tsd";
import type {
  CreateEnv,
  CreatePlugin,
  MergePluginSchemas,
  StandardSchemaV1,
} from "type-anatomy";

declare const createEnv: CreateEnv;
declare const createPlugin: CreatePlugin;
declare const text: StandardSchemaV1<string>;
declare const port: StandardSchemaV1<string, number>;

declare const merged: MergePluginSchemas<
  [{ schema: { PORT: string } }, { schema: { PORT: number } }]
>;

expectType<{ PORT: number }>(merged);
expectError(merged.HOST);

const postgres = createPlugin({
  id: "postgres",
  name: "PostgreSQL",
  base: { DATABASE_URL: text },
  when: { pool: { POOL_SIZE: port } },
});

expectType<{ DATABASE_URL: typeof text; POOL_SIZE: typeof port }>(
  postgres({ pool: true }).schema,
);
expectError(postgres({ pol: true }));
expectError(postgres({ pool: true, sll: true }));
expectError(createPlugin({ id: "a", name: "A", base: { URL: "string" } }));

const env = createEnv({
  plugins: [postgres()],
  server: { PORT: port },
  runtimeEnv: {},
});

expectType<{ readonly DATABASE_URL: string; readonly PORT: number }>(env);
expectError(env.POOL_SIZE);
expectError((env.PORT = 80));
expectError(createEnv({ plugins: [postgres], runtimeEnv: {} }));
expectError(createEnv({ server: { PORT: 3000 }, runtimeEnv: {} }));
