import { readFileSync } from "node:fs";
import type { DefineConfig } from "type-anatomy/config";
import { fail, readAll, resultOf, type Sources } from "./plan.js";

export interface Report {
  readonly valid: boolean;
  readonly errors: string[];
}

function readJson(path: string): object {
  const text = readFileSync(path, "utf8");
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch {
    // The parser's own message quotes the text, which may be a secret.
    fail(`${path} is not JSON`);
  }
  return typeof parsed === "object" && parsed !== null && !Array.isArray(parsed)
    ? parsed
    : fail(`${path} does not hold an object`);
}

function opened(sources: Record<string, object | string | undefined>): Sources {
  const entries = Object.entries(sources).map(
    ([name, source]) =>
      [name, typeof source === "string" ? readJson(source) : source] as const,
  );
  return Object.fromEntries(entries);
}

/**
 * A `defineConfig` that reads JSON files, and can report the faults of its
 * variables without throwing. A file that cannot be read always throws.
 */
export const loadConfig: DefineConfig<
  string,
  { logErrors: boolean },
  Report
> = ({ sources, schema, options }) => {
  const read = () => readAll(schema, opened({ ...sources }));
  const { values, errors } = read();
  if (errors.length > 0) {
    if (options?.logErrors ?? true) console.error(errors.join("\n"));
    if (options?.throwOnError ?? true) fail(errors.join("\n"));
  }
  const validate = (): Report => {
    const { errors } = read();
    return { valid: errors.length === 0, errors };
  };
  // A loop over names cannot prove a mapped type; the tests do.
  return resultOf(schema, values, validate) as never;
};
