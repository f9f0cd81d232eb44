import type {
  CreatePlugin,
  DefinePluginConfig,
  EnvPlugin,
  StandardSchemaDictionary,
  StandardSchemaV1,
} from "type-anatomy";

type Options = Record<string, unknown>;

/** Any definition. The body of a function needs no more than this. */
type Definition = DefinePluginConfig<
  StandardSchemaDictionary,
  Record<string, StandardSchemaDictionary | undefined>,
  Record<
    string,
    Record<"true" | "false", StandardSchemaDictionary> | undefined
  >,
  string
>;

const requiredText: StandardSchemaV1<string> = {
  "~standard": {
    version: 1,
    vendor: "example",
    validate: (value) =>
      typeof value === "string" && value !== ""
        ? { value }
        : { issues: [{ message: "Required" }] },
  },
};

function credentials(provider: string): StandardSchemaDictionary {
  const prefix = provider.toUpperCase().replaceAll("-", "_");
  return {
    [`${prefix}_CLIENT_ID`]: requiredText,
    [`${prefix}_CLIENT_SECRET`]: requiredText,
  };
}

/** The run-time half of `ResolvedSchema`. */
function dictionariesOf(
  definition: Definition,
  options: Options,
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
    ...(Array.isArray(listed) ? listed.map(credentials) : []),
  ];
}

function pluginOf(definition: Definition, options: {}): EnvPlugin {
  const { id, name, prefix, sensitive, runtime, autoDiscover, discover } =
    definition;
  // The types do not see `runtimeSchema`, so it must override nothing.
  const schema = { ...definition.runtimeSchema?.(options) };
  Object.assign(schema, ...dictionariesOf(definition, options));
  return {
    id,
    name,
    prefix,
    sensitive,
    runtime,
    autoDiscover,
    schema,
    cli: definition.cli?.(options),
    hooks: definition.hooks?.(options),
    discover: discover && (() => discover(options)),
  };
}

// The compiler cannot follow a loop over keys, so this is an assertion. The
// tests hold the values to it.
export const createPlugin = ((definition: Definition) =>
  (options: Options = {}) =>
    pluginOf(definition, options)) as unknown as CreatePlugin;
