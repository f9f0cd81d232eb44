import type {
  CreateEnv,
  EnvPlugin,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";
import {
  checkPrefix,
  isPublic,
  runsOnServer,
  withhold,
  type Audiences,
} from "./client.js";
import { prepare, type Raw } from "./prepare.js";
import { describeIssues } from "./validate-sync.js";
import { validateAll } from "./validate.js";

interface Config extends Audiences {
  readonly plugins?: readonly (EnvPlugin | false | "" | 0 | null | undefined)[];
  readonly runtimeEnv?: Raw;
  readonly runtimeEnvStrict?: Raw;
  readonly isServer?: boolean;
  readonly emptyStringAsUndefined?: boolean;
  readonly onValidationError?: (
    issues: readonly StandardSchemaV1.Issue[],
  ) => void;
  readonly onInvalidAccess?: (name: string) => void;
}

function load(config: Config): object {
  checkPrefix(config);
  const plugins = (config.plugins ?? []).filter(
    (plugin): plugin is EnvPlugin => !!plugin,
  );

  // The run-time half of `MergePluginSchemas`.
  const schema: StandardSchemaDictionary = {};
  for (const plugin of plugins) Object.assign(schema, plugin.schema);
  Object.assign(schema, config.server, config.shared, config.client);

  // A client has no values for the server's variables.
  const isServer = config.isServer ?? runsOnServer(config);
  const isSecret = (name: string): boolean =>
    !isServer && !isPublic(name, config);
  const readable = Object.entries(schema).filter(([name]) => !isSecret(name));

  const source = config.runtimeEnvStrict ?? config.runtimeEnv ?? {};
  const raw = prepare(source, plugins, !!config.emptyStringAsUndefined);
  const { values, issues } = validateAll(Object.fromEntries(readable), raw);
  if (issues.length > 0) {
    for (const { hooks } of plugins) hooks?.onValidationError?.(issues);
    config.onValidationError?.(issues);
    throw new Error(describeIssues(issues));
  }

  // A plugin's hook may look for its own variables, and must not throw.
  Object.freeze(values);
  for (const { hooks } of plugins) hooks?.afterValidation?.(values);

  const env = { ...values };
  for (const name of Object.keys(schema).filter(isSecret)) {
    withhold(env, name, config.onInvalidAccess);
  }
  return Object.freeze(env);
}

export const createEnv = load as CreateEnv;
