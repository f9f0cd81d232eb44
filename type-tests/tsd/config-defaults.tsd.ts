import { expectError, expectType } from "tsd";
import type { StandardSchemaV1 } from "type-anatomy";
import type { DiscriminatedDefaults } from "type-anatomy/config";

type Schema = StandardSchemaV1<
  { NODE_ENV: "test"; PORT: string },
  { NODE_ENV: "test"; PORT: number }
>;

declare function withDefaults(
  defaults: DiscriminatedDefaults<Schema>,
): typeof defaults;

expectType<string | undefined>(
  withDefaults({ test: { PORT: "0" } }).test?.PORT,
);
expectError(withDefaults({ staging: {} }));
expectError(withDefaults({ test: { HOST: "a" } }));
expectError(withDefaults({ test: { PORT: 0 } }));
