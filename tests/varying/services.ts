import fc from "fast-check";
import { createContainer } from "../../examples/services.js";
import type { Property } from "../generated/property.js";
import {
  code,
  condition,
  either,
  objectOf,
  optionalMember,
  quoted,
} from "./syntax.js";
import { varying } from "./varying.js";

const scope = { createContainer };
const declarations = `
import type { ManagedContainer } from "type-anatomy/services";
declare function createContainer(): ManagedContainer;`;

const base = `createContainer()
  .register("port", 80).register("host", () => "a").register("db", async () => [true])`;

const name = quoted("port", "host", "db");
// The compiler gives a spread element no context, so its literal needs `as const`.
const element = fc.oneof(
  either(name),
  code`...(${condition} ? [${name} as const] : [])`,
);
const list = fc
  .array(element, { maxLength: 3 })
  .map((all) => `[${all.join(", ")}]`);
const dependencies = optionalMember("dependencies", list);
const options = objectOf(dependencies);

export const register: Property = varying({
  name: "ServiceContainer.register",
  scope,
  declarations,
  calls: code`
const result = await ${base}
  .register("made", (given) => ({ given }), ${fc.oneof(either(options), code`${condition} ? ${options} : undefined`)})
  .resolveAsync("made");`,
});

const sibling = either(
  fc.constantFrom(
    `{ instance: "b" }`,
    `{ factory: () => 1 }`,
    `() => [1]`,
    `async () => null`,
    `{ factory: () => 1, options: { lifecycle: "scoped" } }`,
    `{ factory: ({ db }: { db: boolean[] }) => db, dependencies: ["db"] }`,
  ),
);

export const registerMany: Property = varying({
  name: "ServiceContainer.registerMany",
  scope,
  declarations,
  calls: code`
const app = ${base}.registerMany({
  sibling: ${sibling},
  made: ${objectOf(fc.constant("factory: (given) => ({ given })"), dependencies)},
});
const result = { made: await app.resolveAsync("made"), sibling: await app.resolveAsync("sibling") };`,
});

const nestedOptions = optionalMember(
  "options",
  objectOf(optionalMember("tags", fc.constant(`["x" as const]`))),
);

export const managed: Property = varying({
  name: "ManagedContainer",
  scope,
  declarations,
  calls: code`
const app = ${base}
  .registerMany({ first: { instance: 1, tags: ["x"] }, second: ${objectOf(fc.constant("instance: 2"), nestedOptions)} })
  .replace("port", ${either(fc.constantFrom("1", "() => 2"))})
  .replace("db", ${either(fc.constantFrom("[false]", "() => [false]", "async () => [false]"))});
const name: string = ${either(quoted("port", "db", "other"))};
const result = { tagged: app.getByTag("x"), names: app.getServiceIds(), port: app.resolve("port"), found: app.has(name) ? await app.resolveAsync(name) : null };`,
});
