import fc from "fast-check";
import { defineConfig, t } from "../../examples/config-builders.js";
import { loadConfig } from "../../examples/config-builders/load-config.js";
import { readEnv } from "../../examples/descriptors/read-env.js";
import {
  checkEnv,
  validateEnv,
} from "../../examples/descriptors/validate-env.js";
import type { Property } from "../generated/property.js";
import {
  code,
  condition,
  either,
  objectOf,
  optionalMember,
  quoted,
  spreadMember,
  type Source,
} from "./syntax.js";
import { unnarrowed } from "./unnarrowed.js";
import { varying } from "./varying.js";

const flag = fc.oneof(fc.constantFrom("true", "false"), condition);

/** Every kind here accepts the raw text "1". */
const kind = fc.oneof(
  optionalMember("type", quoted("port", "number", "string")),
  optionalMember("enum", fc.constantFrom(`["1"]`, `["1", "2"]`, "[1, 2]")),
  code`${optionalMember("type", quoted("port", "number")).filter((written) => written !== "")}, enum: ${either(fc.constantFrom("[1]", "[1, 2]"))}`,
  optionalMember("pattern", fc.constantFrom(`"^1"`, "/^1/")),
  optionalMember("validate", fc.constant("(() => {})")),
  optionalMember("transform", fc.constant("((raw: string) => [raw])")),
);

function descriptorWith(required: Source): Source {
  return objectOf(kind, required, optionalMember("default", quoted("1")));
}

/** The source has `SET`. `UNSET` is never required, so that no run throws. */
const descriptors = objectOf(
  spreadMember("SET", descriptorWith(optionalMember("required", flag))),
  spreadMember("UNSET", descriptorWith(fc.constant("required: false"))),
);

const descriptorFunctions = {
  scope: { validateEnv, checkEnv },
  declarations: `
import type { CheckEnv, ValidateEnv } from "type-anatomy/config";
declare const validateEnv: ValidateEnv, checkEnv: CheckEnv;`,
};

export const validating: Property = varying({
  name: "ValidateEnv",
  ...descriptorFunctions,
  calls: unnarrowed(
    code`const result = validateEnv(${fc.oneof(either(descriptors), code`${condition} ? { SET: { ${kind} } } : { OTHER: { default: "a" } }`)}, { SET: "1", DEV: true });`,
  ),
});

export const checking: Property = varying({
  name: "CheckEnv",
  ...descriptorFunctions,
  calls: unnarrowed(
    code`const result = checkEnv(${descriptors}, ${condition} ? { SET: "1" } : undefined);`,
  ),
});

const mode = quoted("strict", "silent");

/** `BAD` has a fault only if the mode is sure to let the run go on. */
const readOptions = fc.oneof(
  either(
    objectOf(
      code`env: { SET: ${either(fc.constantFrom(`"1"`, "1"))}, BAD: 80 }`,
      optionalMember("mode", mode),
    ),
  ),
  code`${condition} ? { env: { SET: 1 }, mode: "silent" } : { env: { SET: 1, BAD: 80 }, ${optionalMember("mode", mode)} }`,
);

export const reading: Property = varying({
  name: "ReadEnv",
  scope: { readEnv },
  declarations: `
import type { ReadEnv } from "type-anatomy/config";
declare const readEnv: ReadEnv;`,
  calls: unnarrowed(
    code`const result = readEnv({ SET: { ${kind} }, BAD: { type: "port" } }, ${readOptions});`,
  ),
});

const builder = code`${fc.oneof(
  fc.constantFrom(
    "t.string()",
    "t.number()",
    "t.number().default(2)",
    "t.array().default([])",
  ),
  code`t.enum(${either(fc.constantFrom(`["1"]`, `["1", "2"]`))})`,
)}${fc.oneof(fc.constant(""), code`.from(${either(quoted("vault", "env"))})`)}`;

const schema = objectOf(spreadMember("A", builder), spreadMember("B", builder));

const source = fc.constantFrom(`{ A: "1" }`, "{}");

export const defining: Property = varying({
  name: "DefineConfig",
  scope: { defineConfig, t },
  declarations: `
import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";
declare const defineConfig: DefineConfig, t: ConfigBuilders;`,
  calls: unnarrowed(
    code`const result = defineConfig(${objectOf(
      optionalMember(
        "sources",
        objectOf(
          code`env: ${source}`,
          optionalMember("vault", source).filter((written) => written !== ""),
        ),
      ).filter((written) => written !== ""),
      code`schema: ${fc.oneof(schema, code`${condition} ? ${schema} : { OTHER: t.number().default(1) }`)}`,
    )}).toObject();`,
  ),
});

/** `A` is missing only in a branch that does not throw. */
export const loading: Property = varying({
  name: "DefineConfig with options",
  scope: { loadConfig, t },
  declarations: `
import type { ConfigBuilders, DefineConfig } from "type-anatomy/config";
declare const loadConfig: DefineConfig<string, { logErrors: boolean }>, t: ConfigBuilders;`,
  calls: unnarrowed(
    code`const result = loadConfig({
      schema: { A: t.number().required() },
      sources: { env: on1 ? {} : { A: ${either(fc.constantFrom(`"1"`, "1"))} } },
      options: on1 ? { throwOnError: false, logErrors: false } : ${fc.oneof(
        fc.constant("undefined"),
        objectOf(optionalMember("throwOnError", flag)),
      )},
    }).toObject();`,
  ),
});
