import type {
  CreateEnv,
  EnvPlugin,
  StandardSchemaDictionary,
} from "type-anatomy";
import { describeIssues } from "./validate-sync.js";
import { validateAll } from "./validate.js";

type Raw = Record<string, string | number | boolean | undefined>;

interface Config {
  readonly plugins?: readonly (EnvPlugin | false | "" | 0 | null | undefined)[];
  readonly server?: StandardSchemaDictionary;
  readonly runtimeEnv: Raw;
}

/** The hooks take text, so numbers and booleans go round them. */
function prepare(plugins: readonly EnvPlugin[], runtimeEnv: Raw): Raw {
  let text: Record<string, string | undefined> = {};
  const others: Raw = {};
  for (const [name, value] of Object.entries(runtimeEnv)) {
    if (value === undefined || typeof value === "string") text[name] = value;
    else others[name] = value;
  }
  for (const { hooks } of plugins) {
    text = hooks?.beforeValidation?.(text) ?? text;
  }
  const raw: Raw = { ...text };
  for (const [name, value] of Object.entries(others)) raw[name] ??= value;
  return raw;
}

function load({ plugins: listed = [], server, runtimeEnv }: Config): object {
  const plugins = listed.filter((plugin) => !!plugin);

  // The run-time half of `MergePluginSchemas`.
  const schema: StandardSchemaDictionary = {};
  for (const plugin of plugins) Object.assign(schema, plugin.schema);
  Object.assign(schema, server);

  const raw = prepare(plugins, runtimeEnv);
  const { values, issues } = validateAll(schema, raw);
  if (issues.length > 0) {
    for (const { hooks } of plugins) hooks?.onValidationError?.(issues);
    throw new Error(describeIssues(issues));
  }

  Object.freeze(values);
  for (const { hooks } of plugins) hooks?.afterValidation?.(values);
  return values;
}

export const createEnv = load as CreateEnv;
