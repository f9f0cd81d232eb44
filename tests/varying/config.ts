import fc from "fast-check";
import { defineConfig, t } from "../../examples/config-builders.js";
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
  optionalMember("enum", fc.constantFrom(`["1"]`, `["1", "2"]`)),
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
