import type { StandardSchemaV1 } from "type-anatomy";
import type { DiscriminatedDefaults } from "type-anatomy/config";
import { describeIssues, validateSync } from "./env/validate-sync.js";

type Values = Record<string, unknown>;

function run(
  schema: StandardSchemaV1,
  input: Values,
): StandardSchemaV1.Result<Values> {
  const result = validateSync("The schema", schema, input);
  return result as StandardSchemaV1.Result<Values>;
}

/**
 * The schema may default or rename the mode, and tells it only when
 * everything is valid. No defaults can set the mode, so any that make
 * it valid will do.
 */
function modeOf(
  schema: StandardSchemaV1,
  discriminator: string,
  candidates: (Values | undefined)[],
  given: Values,
): unknown {
  for (const candidate of [{}, ...candidates]) {
    const result = run(schema, { ...candidate, ...given });
    if (!result.issues) return result.value[discriminator];
  }
  return given[discriminator];
}

/** Only `NODE_ENV` goes without saying. */
type Naming<Discriminator> = {
  discriminator?: Discriminator;
} & ("NODE_ENV" extends Discriminator ? unknown : { discriminator: string });

/**
 * The schema's defaults, then the mode's, then the environment. The
 * last wins.
 */
export function resolveEnv<
  Schema extends StandardSchemaV1<unknown, Record<Discriminator, string>>,
  Discriminator extends string = "NODE_ENV",
>(
  options: Naming<Discriminator> & {
    schema: Schema;
    defaults: DiscriminatedDefaults<Schema, Discriminator>;
    env?: Record<string, string | number | boolean | undefined>;
  },
): StandardSchemaV1.InferOutput<Schema> {
  const { schema, discriminator = "NODE_ENV", env = process.env } = options;
  const defaults = options.defaults as Record<string, Values | undefined>;
  // In a spread, an unset variable would erase its default.
  const given = Object.fromEntries(
    Object.entries(env).filter(([, value]) => value !== undefined),
  );

  const mode = modeOf(schema, discriminator, Object.values(defaults), given);
  const result = run(schema, { ...defaults[String(mode)], ...given });
  if (result.issues) throw new Error(describeIssues(result.issues));
  return result.value as StandardSchemaV1.InferOutput<Schema>;
}
