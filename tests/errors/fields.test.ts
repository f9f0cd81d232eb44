import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errorsIn(source: string): string {
  return errorsOf(`
    import type * as Fields from "type-anatomy/fields";
    declare const f: Fields.FieldBuilders;
    declare const entity: Fields.DefineEntity;
    ${source}
  `).join("\n");
}

test("a name that is not camelCase", () => {
  expect(errorsIn(`entity("blog-post", {});`)).toMatchInlineSnapshot(
    `"TS2345 at \`"blog-post"\`: Argument of type 'string' is not assignable to parameter of type '{ error: "An entity's name must be a literal of camelCase letters and digits"; }'."`,
  );
});

test("a field named id", () => {
  expect(errorsIn(`entity("post", { id: f.int });`)).toMatchInlineSnapshot(`
    "TS2322 at \`id\`: Type 'Field<"number", number, never, "everyone", "everyone", {}>' is not assignable to type '{ error: "id is generated, so no field can have that name"; } & Builder<{ kind: string; }>'.
      Property 'error' is missing in type 'Builder<FieldState<"number", number, never, "everyone", "everyone">> & NumberModifiers<number, never, "everyone", "everyone", {}>' but required in type '{ error: "id is generated, so no field can have that name"; }'."
  `);
});

test("a text modifier on a number", () => {
  expect(errorsIn(`f.int.trim();`)).toMatchInlineSnapshot(
    `"TS2339 at \`trim\`: Property 'trim' does not exist on type 'Field<"number", number, never, "everyone", "everyone", {}>'."`,
  );
});

test("an owner that is no relation", () => {
  expect(errorsIn(`entity("post", { title: f.string }).ownedBy("title");`))
    .toMatchInlineSnapshot(`
    "TS2345 at \`"title"\`: Argument of type '"title"' is not assignable to parameter of type '"title" & { error: "ownedBy must name a belongsTo field"; }'.
      Type 'string' is not assignable to type '{ error: "ownedBy must name a belongsTo field"; }'."
  `);
});

test("a timestamp with a field's name", () => {
  expect(
    errorsIn(`entity("post", { at: f.int }).timestamps({ createdAt: "at" });`),
  ).toMatchInlineSnapshot(`
    "TS2769 at \`timestamps\`: No overload matches this call.
      Overload 1 of 2, '(enabled: false): EntityDefinition<"post", { at: Field<"number", number, never, "everyone", "everyone", {}>; }, never, never, never>', gave the following error.
        Argument of type '{ createdAt: string; }' is not assignable to parameter of type 'false'.
      Overload 2 of 2, '(renames: { readonly createdAt?: ("at" & { error: "The record already has a key named at"; }) | undefined; readonly updatedAt?: "updatedAt" | undefined; }): EntityDefinition<"post", { at: Field<"number", ... 4 more ..., {}>; }, "at" | "updatedAt", never, never>', gave the following error.
        Type '"at"' is not assignable to type '"at" & { error: "The record already has a key named at"; }'.
          Type 'string' is not assignable to type '{ error: "The record already has a key named at"; }'."
  `);
});

test("a cycle with no annotation", () => {
  expect(
    errorsIn(
      `const node = entity("node", { parent: f.belongsTo(() => node) });`,
    ),
  ).toMatchInlineSnapshot(`
    "TS7022 at \`node\`: 'node' implicitly has type 'any' because it does not have a type annotation and is referenced directly or indirectly in its own initializer.
    TS7024 at \`() => node\`: Function implicitly has return type 'any' because it does not have a return type annotation and is referenced directly or indirectly in one of its return expressions."
  `);
});

test("reading a field that the role cannot see", () => {
  expect(
    errorsIn(`const user = entity("user", { notes: f.text.adminOnly() });
      declare const own: Fields.ReadableBy<typeof user, "owner">;
      own.notes;`),
  ).toMatchInlineSnapshot(
    `"TS2339 at \`notes\`: Property 'notes' does not exist on type '{ id: string; createdAt: Date; updatedAt: Date; }'."`,
  );
});

test("a search that does not suit its mode", () => {
  expect(
    errorsIn(`const post = entity("post", { body: f.text.embedding() });
      const tag = entity("tag", { label: f.string.searchable() });
      declare function search(options: Fields.SearchOptions<[typeof post, typeof tag]>): void;
      search({ mode: "vector", entities: ["tag"] });
      search({ mode: "text" });`),
  ).toMatchInlineSnapshot(`
    "TS2345 at \`{ mode: "vector", entities: ["tag"] }\`: Argument of type '{ mode: "vector"; entities: "tag"[]; }' is not assignable to parameter of type '{ readonly mode: "vector"; readonly entities?: readonly "post"[] | undefined; readonly limit?: number | undefined; readonly minScore?: number | undefined; readonly entityData?: undefined; readonly weights?: undefined; readonly vectorWeight?: undefined; readonly textWeight?: undefined; } | { ...; } | { ...; }'.
      Types of property 'entities' are incompatible.
        Type '"tag"[]' is not assignable to type 'readonly "post"[]'.
          Type '"tag"' is not assignable to type '"post"'.
    TS2345 at \`{ mode: "text" }\`: Argument of type '{ mode: "text"; }' is not assignable to parameter of type '{ readonly mode: "vector"; readonly entities?: readonly "post"[] | undefined; readonly limit?: number | undefined; readonly minScore?: number | undefined; readonly entityData?: undefined; readonly weights?: undefined; readonly vectorWeight?: undefined; readonly textWeight?: undefined; } | { ...; } | { ...; }'.
      Property 'entityData' is missing in type '{ mode: "text"; }' but required in type '{ readonly mode: "text"; readonly entities?: readonly "tag"[] | undefined; readonly limit?: number | undefined; readonly minScore?: number | undefined; readonly entityData: { readonly tag?: readonly { id: string; createdAt: Date; updatedAt: Date; label: string; }[] | undefined; }; readonly weights?: undefined; reado...'."
  `);
});

test("an action that is spread in under a condition", () => {
  const found = errorsIn(`declare const on: boolean;
    entity("post", {}).actions({ ...(on && { pin: ({ record }) => record.id }) });`);
  expect(found.length).toBeLessThan(400);
  expect(found).toContain("put the condition inside it");
  expect(found).toMatchInlineSnapshot(
    `"TS2345 at \`{ ...(on && { pin: ({ record }) => record.id }) }\`: Argument of type '{ pin?: (({ record }: { readonly user: Fields.PolicyUser | null; readonly record: { id: string; createdAt: Date; updatedAt: Date; }; readonly input: unknown; }) => string) | undefined; }' is not assignable to parameter of type 'Refused<"pin may be absent: always add it, and put the condition inside it">'."`,
  );
});

function errorsInApp(app: string, source: string): string {
  return errorsIn(`declare const own: Fields.DefineEntity<${app}>;
    declare const action: () => Fields.ActionBuilder<${app}>;
    ${source}`);
}

test("a role that is the word for another policy", () => {
  expect(
    errorsInApp(`{ role: "none" }`, `own("post", {});`),
  ).toMatchInlineSnapshot(
    `"TS2345 at \`"post"\`: Argument of type 'string' is not assignable to parameter of type 'Refused<"A role must be a literal other than none and function">'."`,
  );
});

test("a declared id that is no text", () => {
  expect(errorsInApp("{}", `own("post", { id: f.int });`))
    .toMatchInlineSnapshot(`
    "TS2322 at \`id\`: Type 'Field<"number", number, never, "everyone", "everyone", {}>' is not assignable to type '({ error: "A declared id must be text that is never null, omitted or hidden"; } & Builder<{ kind: string; }>) | (Builder<{ kind: "text"; flags: "default" | "searchable" | "embedding"; read: "everyone"; }> & Builder<...>)'.
      Type 'Field<"number", number, never, "everyone", "everyone", {}>' is not assignable to type 'Builder<{ kind: "text"; flags: "default" | "searchable" | "embedding"; read: "everyone"; }> & Builder<{ kind: string; }>'.
        Type 'Field<"number", number, never, "everyone", "everyone", {}>' is not assignable to type 'Builder<{ kind: "text"; flags: "default" | "searchable" | "embedding"; read: "everyone"; }>'.
          The types of '"~state".kind' are incompatible between these types.
            Type '"number"' is not assignable to type '"text"'."
  `);
});

test("an action with no handler", () => {
  expect(errorsInApp("{}", `own("post", {}).action("pin", action());`))
    .toMatchInlineSnapshot(`
    "TS2345 at \`action()\`: Argument of type 'ActionBuilder<{}, false>' is not assignable to parameter of type 'AppAction<{}, AppEntity<{}, "post", {}, "createdAt" | "updatedAt", never, never>>'.
      Type 'ActionBuilder<{}, false>' is missing the following properties from type '{ readonly handler?: { error: "An action must end with a call of handler()"; } | undefined; readonly needsRecord: boolean; readonly roles: readonly PolicyRole[]; readonly run: RunOn<{}, { id: string; createdAt: Date; updatedAt: Date; }>; }': needsRecord, roles, run"
  `);
});

test("an action whose name is one of several", () => {
  expect(
    errorsInApp(
      "{}",
      `declare const name: "a" | "b"; own("post", {}).action(name, () => 1);`,
    ),
  ).toMatchInlineSnapshot(`
    "TS2345 at \`name\`: Argument of type 'string' is not assignable to parameter of type 'Refused<"An action's name must be one literal">'.
      Type 'string' is not assignable to type 'Refused<"An action's name must be one literal">'."
  `);
});
