import fc from "fast-check";
import type { StandardSchemaV1 } from "type-anatomy";
import { createEnv } from "../../examples/env/create-env.js";
import { createPlugin } from "../../examples/env/create-plugin.js";
import type { Property } from "../generated/property.js";
import {
  code,
  condition,
  either,
  listOf,
  member,
  objectOf,
  optionalMember,
  quoted,
  spreadMember,
  type Source,
} from "./syntax.js";
import { unnarrowed } from "./unnarrowed.js";
import { varying } from "./varying.js";

function giving(value: unknown): StandardSchemaV1 {
  return {
    "~standard": { version: 1, vendor: "test", validate: () => ({ value }) },
  };
}

const [text, count] = [giving("text"), giving(1)];
const names = { id: "a", name: "A" };

const scope = {
  createEnv,
  createPlugin,
  text,
  count,
  names,
  first: { ...names, schema: { FIRST: text, A: text } },
  second: { ...names, schema: { SECOND: count, A: count } },
  runtimeEnv: {
    X_CLIENT_ID: "a",
    X_CLIENT_SECRET: "b",
    Y_CLIENT_ID: "c",
    Y_CLIENT_SECRET: "d",
  },
};

const declarations = `
import type { CreateEnv, CreatePlugin, EnvPlugin, StandardSchemaV1 } from "type-anatomy";
declare const createEnv: CreateEnv, createPlugin: CreatePlugin;
declare const text: StandardSchemaV1<string>, count: StandardSchemaV1<string, number>;
declare const names: { id: string; name: string };
declare const first: EnvPlugin<{ FIRST: typeof text; A: typeof text }>;
declare const second: EnvPlugin<{ SECOND: typeof count; A: typeof count }>;
declare const runtimeEnv: Record<string, string>;`;

const validator = fc.constantFrom("text", "count");

/**
 * A ternary drops a side that is a subtype of the other, before any function
 * sees it. Only object literals with no spread are spared, so these have none.
 */
const dictionary = objectOf(
  ...["A", "B"].map((key) => fc.oneof(fc.constant(""), member(key, validator))),
);

const spreadDictionary = objectOf(
  spreadMember("A", validator),
  spreadMember("B", validator),
);

const plugin = fc.constantFrom("first", "second");

const entry = fc.oneof(
  plugin,
  code`(${condition} && ${plugin})`,
  code`(${condition} ? ${plugin} : ${fc.constantFrom("undefined", "null")})`,
);

export const env: Property = varying({
  name: "CreateEnv",
  scope,
  declarations,
  calls: unnarrowed(
    code`const result = createEnv(${objectOf(
      optionalMember("plugins", listOf(entry)),
      fc.oneof(
        optionalMember("server", dictionary),
        code`server: ${spreadDictionary}`,
      ),
      optionalMember("shared", dictionary),
      optionalMember("client", dictionary),
      fc.constant('clientPrefix: ""'),
      fc.constant("runtimeEnv"),
    )});`,
  ),
});

const sides = objectOf(member("true", dictionary), member("false", dictionary));

const flag = fc.oneof(fc.constantFrom("true", "false"), condition);

/** Each part of a definition is always written, so its option is known. */
function part(key: string, value: Source): Source {
  return optionalMember(key, value).filter((written) => written !== "");
}

/** Either the table of flags varies, or its one flag does. */
function flagged(key: string, name: string, value: Source): Source {
  return fc.oneof(
    part(key, objectOf(member(name, value))),
    code`${key}: ${objectOf(part(name, value))}`,
  );
}

export const plugins: Property = varying({
  name: "CreatePlugin",
  scope,
  declarations,
  calls: unnarrowed(code`
const factory = createPlugin(${objectOf(
    fc.constant("...names"),
    fc.oneof(member("base", dictionary), code`base: ${spreadDictionary}`),
    flagged("when", "hook", dictionary),
    flagged("either", "ssl", sides),
    part("oauthProviders", quoted("providers")),
  )});
const result = createEnv({ plugins: [factory({ hook: true, ssl: ${flag}, providers: ["x"] })], runtimeEnv });`),
});

const providers = fc
  .array(either(quoted("x", "y")), { maxLength: 2 })
  .map((all) => `[${all.join(", ")}]`);

const options = objectOf(
  optionalMember("hook", flag),
  optionalMember("ssl", flag),
  optionalMember("providers", providers),
  optionalMember("extend", dictionary),
);

export const factories: Property = varying({
  name: "PluginFactory",
  scope,
  declarations,
  calls: unnarrowed(code`
const factory = createPlugin({
  ...names,
  base: { A: text },
  when: { hook: { A: count, HOOK: text } },
  either: { ssl: { true: { B: text, ON: text }, false: { B: count, OFF: text } } },
  oauthProviders: "providers",
});
const result = createEnv({ plugins: [factory(${fc.oneof(either(options), code`${condition} ? ${options} : undefined`)})], runtimeEnv });`),
});
