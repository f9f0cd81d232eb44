import { expect, test } from "vitest";
import { errorsOf } from "../../tools/compiler/in-process.js";

function errorsIn(source: string): string {
  return errorsOf(`
    import type * as Http from "type-anatomy/http";
    interface Api {
      "/users": { POST: { body: { name: string }; response: number } };
      "/users/:id": { GET: { response: string } };
    }
    declare const api: Http.TypedFetch<Api>;
    declare const define: Http.DefineInterceptors<Api>;
    ${source}
  `).join("\n");
}

test("an unknown path", () => {
  expect(errorsIn(`api("/user");`)).toMatchInlineSnapshot(`
    "TS2345 at \`"/user"\`: Argument of type '"/user"' is not assignable to parameter of type '"/user" & { error: "Unknown path: /user"; }'.
      Type 'string' is not assignable to type '{ error: "Unknown path: /user"; }'."
  `);
});

test("missing params", () => {
  expect(errorsIn(`api("/users/:id");`)).toMatchInlineSnapshot(`
    "TS2345 at \`"/users/:id"\`: Argument of type '"/users/:id"' is not assignable to parameter of type '"/users/:id" & { error: "/users/:id needs the option params"; }'.
      Type 'string' is not assignable to type '{ error: "/users/:id needs the option params"; }'."
  `);
});

test("a misnamed param", () => {
  expect(
    errorsIn(`api("/users/:id", { params: { userId: "7" } });`),
  ).toMatchInlineSnapshot(
    `"TS2353 at \`userId\`: Object literal may only specify known properties, and 'userId' does not exist in type '{ id: string; }'."`,
  );
});

test("a method that the path lacks", () => {
  expect(errorsIn(`api("/users", { method: "PUT" });`)).toMatchInlineSnapshot(`
    "TS2322 at \`method\`: Type '"PUT"' is not assignable to type '{ error: "No route: PUT /users"; } & "PUT"'.
      Type 'string' is not assignable to type '{ error: "No route: PUT /users"; }'."
  `);
});

test("a forgotten method", () => {
  expect(errorsIn(`api("/users", { body: { name: "Ada" } });`))
    .toMatchInlineSnapshot(`
      "TS2345 at \`{ body: { name: "Ada" } }\`: Argument of type '{ body: { name: string; }; }' is not assignable to parameter of type 'FetchOptions<Api, "/users", "GET", string>'.
        Property 'method' is missing in type '{ body: { name: string; }; }' but required in type '{ method: { error: "No route: GET /users"; }; }'."
    `);
});

test("a missing body", () => {
  expect(errorsIn(`api("/users", { method: "POST" });`)).toMatchInlineSnapshot(`
    "TS2345 at \`{ method: "POST" }\`: Argument of type '{ method: "POST"; }' is not assignable to parameter of type 'FetchOptions<Api, "/users", "POST", string>'.
      Property 'body' is missing in type '{ method: "POST"; }' but required in type 'Pick<{ body: { name: string; }; response: number; }, "body">'."
  `);
});

test("data read before the error is checked", () => {
  expect(
    errorsIn(`(await api("/users/:id", { params: { id: "7" } })).data.length;`),
  ).toMatchInlineSnapshot(
    `"TS2531 at \`(await api("/users/:id", { params: { id: "7" } })).data\`: Object is possibly 'null'."`,
  );
});

test("a glob that matches no route", () => {
  expect(
    errorsIn(`define({ before: [{ matcher: "/posts/*", handler() {} }] });`),
  ).toMatchInlineSnapshot(
    `"TS2322 at \`matcher\`: Type 'string' is not assignable to type '{ error: "No route matches /posts/*"; }'."`,
  );
});

test("a glob that a bare annotation cannot check", () => {
  expect(
    errorsIn(
      `const bare: Http.Interceptors<Api> = { before: [{ matcher: "*:id", handler() {} }] };`,
    ),
  ).toMatchInlineSnapshot(
    `"TS2322 at \`matcher\`: Type '"*:id"' is not assignable to type 'RegExp | (string & { error: "Other globs need DefineInterceptors"; }) | "/users" | "/users/:id" | "*" | "/*" | "/users*" | "/users/*" | "/users/:id*" | Predicate<Api, "before", undefined>'."`,
  );
});

test("returned in a before handler", () => {
  expect(
    errorsIn(
      `define({ before: [{ matcher: "/users/*", handler: (c) => c.returned }] });`,
    ),
  ).toMatchInlineSnapshot(
    `"TS2339 at \`returned\`: Property 'returned' does not exist on type '{ readonly path: "/users/:id"; readonly method: "GET"; readonly params: { id: string; }; readonly headers: { readonly [name: string]: string | undefined; }; readonly body: undefined; }'."`,
  );
});

/** The first error, which must be short and name the cure. */
function cureIn(source: string, cure: string): string {
  const [first = ""] = errorsIn(source).split(/\n(?=TS\d)/);
  expect(first.length).toBeLessThan(400);
  expect(first).toContain(cure);
  return first;
}

test("a method in lower case", () => {
  expect(
    cureIn(
      `api("/users", { method: "post", body: { name: "Ada" } });`,
      "in capitals: POST",
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`method\`: Type '"post"' is not assignable to type '{ error: "Write the method in capitals: POST"; } & "post"'.
      Type 'string' is not assignable to type '{ error: "Write the method in capitals: POST"; }'."
  `);
});

test("options stored without as const", () => {
  expect(
    cureIn(
      `const options = { method: "POST", body: { name: "Ada" } };
      api("/users", options);`,
      "as const",
    ),
  ).toMatchInlineSnapshot(`
    "TS2345 at \`options\`: Argument of type '{ method: string; body: { name: string; }; }' is not assignable to parameter of type 'FetchOptions<Api, "/users", string, string>'.
      Type '{ method: string; body: { name: string; }; }' is not assignable to type '"The method must be a literal: store the options as const"'."
  `);
});

test("a method that may be undefined", () => {
  expect(
    cureIn(
      `declare const on: boolean;
      api("/users", { method: on ? "POST" : undefined, body: { name: "Ada" } });`,
      "GET in place of undefined",
    ),
  ).toMatchInlineSnapshot(`
    "TS2322 at \`method\`: Type '"POST" | undefined' is not assignable to type '"POST" | { error: "Write GET in place of undefined"; }'.
      Type 'undefined' is not assignable to type '"POST" | { error: "Write GET in place of undefined"; }'."
  `);
});

test("a list of interceptors that may be empty", () => {
  const found = errorsIn(`declare const on: boolean;
    define({ before: on ? [{ matcher: "*", handler: (c) => c }] : [] });`);
  expect(found).toContain("undefined in place of []");
  expect(found).toMatchInlineSnapshot(`
    "TS2322 at \`before\`: Type '[] | [{ matcher: string; handler: (c: any) => any; }]' is not assignable to type 'readonly [] | (Refused<"Write undefined in place of []"> & readonly []) | undefined'.
      Type '[{ matcher: string; handler: (c: any) => any; }]' is not assignable to type 'readonly [] | (Refused<"Write undefined in place of []"> & readonly []) | undefined'.
        Type '[{ matcher: string; handler: (c: any) => any; }]' is not assignable to type '{ error: never; } & readonly []'.
          Property 'error' is missing in type '[{ matcher: string; handler: (c: any) => any; }]' but required in type '{ error: never; }'.
    TS7006 at \`c\`: Parameter 'c' implicitly has an 'any' type."
  `);
});

const byUrl = (call: string): string =>
  errorsIn(`declare const url: Http.UrlFetch<Api>; ${call}`);

test("a concrete path that fits no route", () => {
  expect(byUrl(`url("/users/7/posts");`)).toMatchInlineSnapshot(
    `"TS2345 at \`"/users/7/posts"\`: Argument of type '"/users/7/posts"' is not assignable to parameter of type '"/users" | "/users/:id" | ("/users/7/posts" & { error: "Unknown path: /users/7/posts"; })'."`,
  );
  expect(byUrl(`url("/user/7", { method: "PUT" });`)).toMatchInlineSnapshot(
    `"TS2345 at \`"/user/7"\`: Argument of type '"/user/7"' is not assignable to parameter of type '"/users" | "/users/:id" | ("/user/7" & { error: "Unknown path: /user/7"; })'."`,
  );
});

test("a query inside a concrete path", () => {
  expect(byUrl(`url("/users/7?tab=1");`)).toMatchInlineSnapshot(
    `"TS2345 at \`"/users/7?tab=1"\`: Argument of type '"/users/7?tab=1"' is not assignable to parameter of type '"/users" | "/users/:id" | ("/users/7?tab=1" & { error: "Move the text after ? to the option query"; })'."`,
  );
});

test("a method that a concrete path lacks", () => {
  expect(byUrl(`url("/users/7", { method: "PUT" });`)).toMatchInlineSnapshot(`
    "TS2322 at \`method\`: Type '"PUT"' is not assignable to type '{ error: "No route: PUT /users/7"; } & "PUT"'.
      Type 'string' is not assignable to type '{ error: "No route: PUT /users/7"; }'."
  `);
});

test("an application member that the request already has", () => {
  expect(errorsIn(`type Own = Http.DefineInterceptors<Api, { body: string }>;`))
    .toMatchInlineSnapshot(`
      "TS2344 at \`{ body: string }\`: Type '{ body: string; }' does not satisfy the constraint 'AppContext'.
        Type '{ body: string; }' is not assignable to type '{ path?: { error: "path is already taken"; } | undefined; method?: { error: "method is already taken"; } | undefined; params?: { error: "params is already taken"; } | undefined; headers?: { ...; } | undefined; body?: { ...; } | undefined; returned?: { ...; } | undefined; query?: { ...; } | undefined; setHeader?: { ....'.
          Types of property 'body' are incompatible.
            Type 'string' is not assignable to type '{ error: "body is already taken"; }'."
    `);
});
