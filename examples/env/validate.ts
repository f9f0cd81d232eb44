import type { StandardSchemaDictionary, StandardSchemaV1 } from "type-anatomy";

export interface Validated {
  readonly values: Record<string, unknown>;
  /** The path of each starts with its variable's name. */
  readonly issues: readonly StandardSchemaV1.Issue[];
}

/** The run-time half of `InferDictionary`. */
export function validateAll(
  schema: StandardSchemaDictionary,
  raw: Record<string, unknown>,
): Validated {
  const values: Record<string, unknown> = {};
  const issues: StandardSchemaV1.Issue[] = [];
  for (const [name, validator] of Object.entries(schema)) {
    const result = validator["~standard"].validate(raw[name]);
    if (result instanceof Promise) {
      throw new TypeError(`${name} has an async validator.`);
    }
    if (!result.issues) values[name] = result.value;
    for (const { message, path = [] } of result.issues ?? []) {
      issues.push({ message, path: [name, ...path] });
    }
  }
  return { values, issues };
}
