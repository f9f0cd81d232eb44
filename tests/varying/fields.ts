import fc from "fast-check";
import { createApp } from "../../examples/fields/app.js";
import { entity } from "../../examples/fields/entity.js";
import { f } from "../../examples/fields/field.js";
import { Table } from "../../examples/fields/table.js";
import type { Property } from "../generated/property.js";
import {
  code,
  condition,
  either,
  objectOf,
  optionalMember,
  quoted,
  spreadMember,
} from "./syntax.js";
import { examples, varying } from "./varying.js";

const policy = either(
  fc.oneof(
    quoted("everyone", "authenticated", "admin", "none"),
    fc.constant("(() => on3)"),
  ),
);

/** Every field has a default, so that one empty input creates any record. */
const field = fc.oneof(
  fc.constantFrom(
    `f.int.default(1)`,
    `f.text.optional()`,
    `f.text.default("a").omit()`,
    `f.hasMany(() => other)`,
    `f.belongsTo(() => other).default("7")`,
  ),
  code`f.boolean.default(true).readable(${policy})`,
);
const plainField = fc.constantFrom(`f.int.default(1)`, `f.text.default("a")`);

const fields = objectOf(
  spreadMember("a", field),
  spreadMember("b", field),
  spreadMember("aId", plainField),
  spreadMember("updatedAt", plainField),
);

// In a spread, a name keeps its literal type only with `as const`.
const renames = objectOf(
  optionalMember(
    "createdAt",
    code`${quoted("createdAt", "made", "added")} as const`,
  ),
);

export const table: Property = varying({
  name: "DefineEntity and FieldBuilders",
  scope: { entity, f, Table },
  declarations: `
/// <reference types="node" />
import type { DefineEntity, FieldBuilders } from "type-anatomy/fields";
import { Table } from "${examples}/fields/table.js";
declare const entity: DefineEntity, f: FieldBuilders;`,
  calls: code`
const other = entity("other", {});
const table = new Table(entity("post", ${fields}).timestamps(${either(renames)}));
const created = await table.create({});
const role = ${either(code`${quoted("everyone", "authenticated", "admin")} as const`)};
const result = { created, read: await table.read("1", { user: { id: "1", admin: true }, role }) };`,
});

const relation = fc.constantFrom(
  `f.belongsTo(() => other).default("7")`,
  `f.int.default(1)`,
);
const rolePolicy = either(quoted("authenticated", "clerk", "judge"));

const appFields = objectOf(
  spreadMember("id", fc.constant(`f.string.default("1")`)),
  spreadMember("aId", relation),
  spreadMember("b", relation),
  spreadMember(
    "c",
    code`f.int.gt(0, ${condition} ? "Low" : undefined).default(1).readable(${rolePolicy})`,
  ),
  spreadMember(
    "d",
    code`f.text.default("a").embedding(${objectOf(optionalMember("provider", quoted("local")))})`,
  ),
);

export const appTable: Property = varying({
  name: "DefineEntity and FieldBuilders, given an application",
  scope: { createApp, Table },
  declarations: `
/// <reference types="node" />
import { createApp as createAnyApp } from "${examples}/fields/app.js";
import { Table } from "${examples}/fields/table.js";
declare const createApp: typeof createAnyApp<{ role: "clerk" | "judge"; keepId: true }>;`,
  calls: code`
const { f, entity } = createApp({ roles: { clerk: () => true, judge: () => true }, keepId: true });
const other = entity("other", {});
const table = new Table(entity("post", ${appFields})${fc.oneof(fc.constant(".noTimestamps()"), code`.timestamps(${either(renames)})`)});
const created = await table.create({});
const role = ${either(code`${quoted("everyone", "clerk", "judge")} as const`)};
const result = { created, read: await table.read("1", { user: { id: "1" }, role }) };`,
});
