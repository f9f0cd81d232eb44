import type { StandardSchemaDictionary, StandardSchemaV1 } from "type-anatomy";
import { validateSync } from "./validate-sync.js";

export interface Validated {
  readonly values: Record<string, unknown>;
  /** The path of each starts with its variable's name. */
  readonly issues: readonly StandardSchemaV1.Issue[];
}

const unexplained: StandardSchemaV1.Issue = { message: "Invalid" };

/** The run-time half of `InferDictionary`. */
export function validateAll(
  schema: StandardSchemaDictionary,
  raw: Record<string, unknown>,
): Validated {
  const values: Record<string, unknown> = {};
  const issues: StandardSchemaV1.Issue[] = [];
  for (const [name, validator] of Object.entries(schema)) {
    const result = validateSync(
      `The validator of ${name}`,
      validator,
      raw[name],
    );
    if (!result.issues) {
      values[name] = result.value;
      continue;
    }
    // Only a falsy `issues` is success. An empty list is a failure too.
    const found = result.issues.length > 0 ? result.issues : [unexplained];
    for (const { message, path = [] } of found) {
      issues.push({ message, path: [name, ...path] });
    }
  }
  return { values, issues };
}
