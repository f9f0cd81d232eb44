import type {
  CreatePlugin,
  EnvPlugin,
  PluginDefinition,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";
import { credentials } from "./credentials.js";

type Options = Record<string, unknown>;

/** Any definition. The body of a function needs no more than this. */
type Definition = PluginDefinition<
  StandardSchemaDictionary,
  Record<string, StandardSchemaDictionary | undefined>,
  Record<
    string,
    Record<"true" | "false", StandardSchemaDictionary> | undefined
  >,
  string
>;

/** The dictionaries that the flags and the providers choose, in order. */
function dictionariesOf(
  definition: Definition,
  options: Options,
  dynamic: StandardSchemaDictionary,
): (StandardSchemaDictionary | undefined)[] {
  const { base, when = {}, either = {}, oauthProviders } = definition;
  const listed = oauthProviders && options[oauthProviders];
  return [
    base,
    ...Object.entries(when).map(([flag, added]) =>
      options[flag] === true ? added : {},
    ),
    ...Object.entries(either).map(([flag, sides]) =>
      options[flag] === true ? sides?.true : sides?.false,
    ),
    ...(Array.isArray(listed)
      ? listed.map((provider: string) => credentials(provider, dynamic))
      : []),
  ];
}

function isValidator(value: unknown): value is StandardSchemaV1 {
  return "~standard" in Object(value);
}

/** A plugin may have an option of its own that is named `extend`. */
function extensionOf({ extend }: Options): object {
  const isDictionary =
    typeof extend === "object" &&
    extend !== null &&
    Object.values(extend).every(isValidator);
  return isDictionary ? extend : {};
}

/** The run-time half of `ResolvedSchema`. */
function schemaOf(
  definition: Definition,
  options: {},
): StandardSchemaDictionary {
  const dynamic = definition.dynamicSchema?.(options) ?? {};
  const typed: Record<string, StandardSchemaV1 | undefined> = {};
  Object.assign(typed, ...dictionariesOf(definition, options, dynamic));
  // The types do not see what either function returns, so it must override nothing.
  const schema = { ...dynamic, ...typed };
  const returned = definition.runtimeSchema?.(options, schema) ?? {};
  const entries = Object.entries({
    ...returned,
    ...schema,
    ...extensionOf(options),
  });
  return Object.fromEntries(
    entries.filter((entry): entry is [string, StandardSchemaV1] => !!entry[1]),
  );
}

function autoDiscoverOf(
  { autoDiscover = true }: Definition,
  options: {},
): boolean {
  const { autoDiscover: chosen }: Options = options;
  if (typeof chosen === "boolean") return chosen;
  return typeof autoDiscover === "function"
    ? autoDiscover(options)
    : autoDiscover;
}

function pluginOf(definition: Definition, options: {}): EnvPlugin {
  const { id, name, prefix, sensitive, runtime, discover } = definition;
  return {
    id,
    name,
    prefix,
    sensitive,
    runtime,
    autoDiscover: autoDiscoverOf(definition, options),
    schema: schemaOf(definition, options),
    cli: definition.cli?.(options),
    hooks: definition.hooks?.(options),
    discover:
      discover &&
      (() => {
        const found = discover(options);
        return typeof found === "function" ? found() : found;
      }),
  };
}

// The compiler cannot follow a loop over keys, so this is an assertion. The
// tests hold the values to it.
export const createPlugin = ((definition: Definition) =>
  (options: Options = {}) =>
    pluginOf(definition, options)) as unknown as CreatePlugin;
