import type { StandardSchemaV1 } from "type-anatomy";
import type { DiscriminatedDefaults } from "type-anatomy/config";

declare const schema: StandardSchemaV1<
  { NODE_ENV?: "development" | "production"; PORT: string },
  { NODE_ENV: "development" | "production"; PORT: number }
>;

export function defaultsFor<
  Schema extends StandardSchemaV1<unknown, { NODE_ENV: string }>,
>(of: Schema, defaults: DiscriminatedDefaults<Schema>) {
  return { schema: of, defaults };
}

export const { defaults } = defaultsFor(schema, {
  development: { PORT: "3000" },
});

export const port: string | undefined = defaults.development?.PORT;
