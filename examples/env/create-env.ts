import type {
  CreateEnv,
  EnvPlugin,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";
import { validateAll } from "./validate.js";

interface Config {
  readonly plugins?: readonly EnvPlugin[];
  readonly server?: StandardSchemaDictionary;
  readonly runtimeEnv: Record<string, string | undefined>;
}

function describe({ path = [], message }: StandardSchemaV1.Issue): string {
  const keys = path.map((step) => (typeof step === "object" ? step.key : step));
  return `${keys.map(String).join(".")}: ${message}`;
}

function load({ plugins = [], server, runtimeEnv }: Config): object {
  // The run-time half of `MergePluginSchemas`.
  const schema: StandardSchemaDictionary = {};
  for (const plugin of plugins) Object.assign(schema, plugin.schema);
  Object.assign(schema, server);

  let raw = { ...runtimeEnv };
  for (const { hooks } of plugins) {
    raw = hooks?.beforeValidation?.(raw) ?? raw;
  }

  const { values, issues } = validateAll(schema, raw);
  if (issues.length > 0) {
    for (const { hooks } of plugins) hooks?.onValidationError?.(issues);
    throw new Error(issues.map(describe).join("\n"));
  }

  Object.freeze(values);
  for (const { hooks } of plugins) hooks?.afterValidation?.(values);
  return values;
}

export const createEnv = load as CreateEnv;
