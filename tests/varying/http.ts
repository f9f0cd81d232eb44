import fc from "fast-check";
import { createClient } from "../../examples/http/client.js";
import { matchesGlob } from "../../examples/http/paths.js";
import { parseRoute, type Piece } from "../../examples/http/route.js";
import { createUrlClient } from "../../examples/http/url-client.js";
import { assertSame } from "../generated/batch.js";
import type { Property } from "../generated/property.js";
import {
  code,
  condition,
  either,
  member,
  objectOf,
  optionalMember,
  quoted,
} from "./syntax.js";
import { varying } from "./varying.js";

const routes = `
import type { DefineInterceptors, InterceptorContext, TypedFetch, UrlFetch } from "type-anatomy/http";
interface Api {
  "/a": { GET: { response: "GET /a" }; POST: { body: 1; response: "POST /a" }; DELETE: { body: never; response: "DELETE /a" } };
  "/b": { GET: { response: "GET /b" }; POST: { body?: 1; response: "POST /b" }; DELETE: { response: "DELETE /b" } };
}`;

/** Node's and not the DOM's, since one program holds the cases of every property. */
const withSignal = `/// <reference types="node" />
declare const signal: AbortSignal;`;

/** Its middleware answers in place of a server, with the endpoint that was reached. */
const api = createClient({
  baseUrl: "http://127.0.0.1",
  middleware: [
    ({ method, url }) => Response.json(`${method} ${new URL(url).pathname}`),
  ],
});

const query = optionalMember(
  "query",
  objectOf(optionalMember("page", fc.constant("1"))),
);
const headers = optionalMember("headers", fc.constant(`{ accept: "*" }`));

const credentials = optionalMember("credentials", quoted("omit", "include"));
const signal = optionalMember("signal", fc.constant("signal"));

const options = fc.oneof(
  either(objectOf(query, headers)),
  objectOf(signal, credentials),
  code`${condition} ? ${objectOf(query)} : undefined`,
  objectOf(member("method", quoted("GET", "DELETE")), query),
  objectOf(
    code`method: ${condition} ? "POST" : ${quoted("GET", "POST", "DELETE")}`,
    fc.constant("body: 1"),
    headers,
  ),
);

export const typedFetch: Property = varying({
  name: "TypedFetch",
  scope: { api, signal: new AbortController().signal },
  declarations: `${withSignal}${routes}\ndeclare const api: TypedFetch<Api>;`,
  calls: code`
const answer = await api(${either(quoted("/a", "/b"))}, ${options});
if (answer.error) throw new Error(answer.error.message);
const result = answer.data;`,
});

/** Its middleware answers with the endpoint, less the value of any parameter. */
const urlApi = createUrlClient({
  baseUrl: "http://127.0.0.1",
  middleware: [
    ({ method, path, abort }) =>
      abort({
        data: `${method} /${path.split("/").at(-1) === "a" ? "a" : "b"}`,
        error: null,
      }),
  ],
});

export const urlFetch: Property = varying({
  name: "UrlFetch",
  scope: { api: urlApi, signal: new AbortController().signal },
  declarations: `${withSignal}${routes}
declare const api: UrlFetch<{ "/:id/a": Api["/a"]; "/b{/:id}": Api["/b"] }>;`,
  calls: code`
const answer = await api(${either(fc.oneof(quoted("/1/a", "/b", "/b/1"), fc.constant("`/${String(1)}/a`")))}, ${options});
if (answer.error) throw new Error(answer.error.message);
const result = answer.data;`,
});

export const interceptors: Property = varying({
  name: "DefineInterceptors",
  scope: { define: (given: unknown) => given, matchesGlob },
  declarations: `${routes}
declare const define: DefineInterceptors<Api>;
declare function matchesGlob(path: string, glob: string): boolean;`,
  calls: code`
const matcher = ${either(code`${quoted("/a", "/b*", "*")} as const`)};
type Seen = InterceptorContext<Api, "before", typeof matcher>["path"];
define({ before: [{ matcher, handler: ({ path }) => [path satisfies Seen, [] as Seen[] satisfies (typeof path)[]] }] });
const result = ["/a", "/b"].filter((path) => matchesGlob(path, matcher)) as Seen[];`,
});

function requiredIn(pieces: readonly Piece[]): string[] {
  return pieces.flatMap((piece) => (piece.kind === "param" ? piece.name : []));
}

function namesIn(pieces: readonly Piece[]): string[] {
  const nested = pieces.flatMap((piece) =>
    piece.kind === "group" ? namesIn(piece.pieces) : [],
  );
  return [...requiredIn(pieces), ...nested];
}

/** Routes of any marks in any order, the ill-formed ones too. */
const route = fc.string({
  unit: fc.constantFrom(
    ...[
      "/:a",
      "/:b",
      ":c",
      ".:d",
      "{/:e",
      "/",
      "x",
      "1",
      ":",
      "?",
      "*",
      "\\",
      "(",
      ")",
      "{",
      "}",
    ],
  ),
  maxLength: 12,
  size: "max",
});

export const routeParams: Property = {
  name: "RouteParams",
  folder: "tests/varying",
  cases: route.map((text) => {
    const pieces = parseRoute(text);
    const members = [...new Set(namesIn(pieces))].map(
      (name) =>
        `${name}${requiredIn(pieces).includes(name) ? "" : "?"}: string`,
    );
    return {
      "case.ts": [
        `import type { RouteParams } from "type-anatomy/http";`,
        assertSame(
          `RouteParams<${JSON.stringify(text)}>`,
          `{ ${members.join("; ")} }`,
        ),
      ].join("\n"),
    };
  }),
};
