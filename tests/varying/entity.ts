import fc from "fast-check";
import { compose, model } from "../../examples/composed-entity.js";
import { createEntity, defineEntity } from "../../examples/entity-factory.js";
import type { Property } from "../generated/property.js";
import { code, either, objectOf, quoted } from "./syntax.js";
import { examples, varying } from "./varying.js";

// These conditions are not the outer ones, which would narrow them to a constant.
const methods = objectOf(
  fc.constantFrom(
    "",
    "size: (): number => 1",
    "...(on3 && { size: (): number => 1 })",
  ),
  fc.constantFrom(
    "",
    "toJson: (): number => 2",
    "...(on3 ? { toJson: (): number => 2 } : {})",
  ),
  // In a ternary of two objects, the compiler needs return types written out.
  fc.constant("label(): string { return this.id; }"),
);

const data = `{ id: "1" }`;
const given = fc.oneof(
  fc.constant(""),
  code`methods: ${methods}`,
  code`methods: on1 ? ${methods} : ${fc.oneof(methods, fc.constant("undefined"))}`,
  code`...(on1 && { methods: ${methods} })`,
  code`...(on1 ? { methods: ${methods} } : {})`,
);

export const entityFactory: Property = varying({
  name: "The entity factory",
  scope: { createEntity, defineEntity },
  declarations: `import { createEntity, defineEntity } from "${examples}/entity-factory.js";
declare global { function structuredClone<Value>(value: Value): Value; }`,
  calls: code`
const entity = ${fc.oneof(
    code`createEntity(${objectOf(fc.constant(`data: ${data}`), given)})`,
    code`defineEntity<{ id: string }>()(${objectOf(given)})(${data})`,
  )};
const result = { entity: { ...entity }, json: entity.toJson() };`,
});

const part = (...names: string[]) =>
  either(code`model(${either(quoted(...names))}, { n: 1 })`);

export const composedEntity: Property = varying({
  name: "Entity",
  scope: { compose, model },
  declarations: `import { compose, model } from "${examples}/composed-entity.js";
declare global { var crypto: { randomUUID(): string }; }`,
  calls: code`const result = compose(${part("post", "page")}, ${part("acl", "tags")});`,
});
