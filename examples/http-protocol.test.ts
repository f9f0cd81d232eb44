import { once } from "node:events";
import { createServer, get, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { afterAll, beforeAll, expect, test } from "vitest";
import { createClient, type ClientConfig } from "./http/client.js";
import { createListener } from "./http/server.js";

interface Echo {
  query: string;
  type: string | null;
  body: unknown;
}
interface Api {
  "/echo": {
    GET: { query?: Record<string, unknown>; response: Echo };
    POST: { body?: unknown; response: Echo };
  };
  "/users/:id/posts/:post": { DELETE: { body: never; response: undefined } };
  "/broken": { GET: { response: bigint } };
  "/team/*": { GET: { response: "anything" } };
  "/team/:id/:part": { GET: { response: "part" } };
  "/team/:id/size": { GET: { response: "size" } };
  "/team/:id": { GET: { response: "one" } };
  "/team/mine": { GET: { response: "mine" } };
  "/café au lait/:cup": { GET: { response: string } };
}

const echo = (context: {
  query: URLSearchParams;
  headers: Record<string, string | undefined>;
  body: unknown;
}): Echo => ({
  query: context.query.toString(),
  type: context.headers["content-type"] ?? null,
  body: context.body ?? null,
});
const server = createServer(
  createListener<Api>({
    "/echo": { GET: echo, POST: echo },
    "/users/:id/posts/:post": { DELETE: () => undefined },
    "/broken": { GET: () => 1n },
    "/team/*": { GET: () => "anything" },
    "/team/:id/:part": { GET: () => "part" },
    "/team/:id/size": { GET: () => "size" },
    "/team/:id": { GET: () => "one" },
    "/team/mine": { GET: () => "mine" },
    "/café au lait/:cup": { GET: ({ params }) => params.cup },
  }),
);
let baseUrl: string;

beforeAll(async () => {
  await once(server.listen(0, "127.0.0.1"), "listening");
  baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
});
afterAll(() => {
  server.closeAllConnections();
  return once(server.close(), "close");
});

const connect = (config?: Omit<ClientConfig, "baseUrl">) =>
  createClient<Api>({ baseUrl, ...config });

test.each(["", ".", ".."])("the client refuses the param %j", async (post) => {
  const remove = (post: string) =>
    connect()("/users/:id/posts/:post", {
      method: "DELETE",
      params: { id: "7", post },
    });
  expect((await remove(post)).error).toMatchObject({
    status: 0,
    message: `The param post cannot be "${post}"`,
  });
  expect(await remove("...")).toEqual({ data: undefined, error: null });
});

test("a request has a content type only with a body, in any spelling", async () => {
  const api = connect();
  const headers = { "Content-Type": "application/merge-patch+json" };
  const sent = await Promise.all([
    api("/echo"),
    api("/echo", { method: "POST", headers }),
    api("/echo", { method: "POST", body: 1 }),
    api("/echo", { method: "POST", body: 1, headers }),
  ]);
  expect(sent.map(({ data }) => data?.type)).toEqual([
    null,
    null,
    "application/json",
    "application/merge-patch+json",
  ]);
});

test("middleware replaces a header that is spelt differently", async () => {
  const api = connect({
    middleware: [
      (context, next) => {
        context.headers["CONTENT-TYPE"] = "application/new+json";
        return next();
      },
    ],
  });
  const { data } = await api("/echo", {
    method: "POST",
    body: 1,
    headers: { "Content-Type": "application/old+json" },
  });
  expect(data?.type).toBe("application/new+json");
});

test.each([true, false])("a GET leaves the body out (POST: %s)", async (on) => {
  const { data } = await connect()("/echo", {
    method: on ? "POST" : "GET",
    body: 1,
  });
  expect(data?.body).toBe(on ? 1 : null);
});

test("a query leaves out null, spells dates, and refuses objects", async () => {
  const api = connect();
  const { data } = await api("/echo", {
    query: { a: null, b: [1, null, false], c: new Date(0) },
  });
  expect(data?.query).toBe("b=1&b=false&c=1970-01-01T00%3A00%3A00.000Z");
  const { error } = await api("/echo", { query: { user: { id: 1 } } });
  expect(error?.message).toBe(
    "The query value user must be text, a number, a boolean or a date",
  );
});

test("a success that is not JSON keeps its status", async () => {
  const api = connect({ middleware: [() => new Response("<html>")] });
  expect((await api("/echo")).error).toMatchObject({
    status: 200,
    message: "The response is not JSON",
  });
});

const json = "application/json";
const plain = "text/plain; charset=utf-8";

test.each([
  ["GET", "/echo", null, 200, json, null],
  ["HEAD", "/echo", null, 200, json, null],
  ["DELETE", "/users/7/posts/1", null, 204, null, null],
  ["POST", "/echo", "{", 400, plain, null],
  ["DELETE", "/users/%E0/posts/1", null, 400, plain, null],
  ["GET", "/nothing", null, 404, plain, null],
  ["PUT", "/echo", null, 405, plain, "GET, POST, HEAD"],
  ["GET", "/broken", null, 500, plain, null],
])(
  "the server answers %s %s (%s) with %i",
  async (method, path, body, ...expected) => {
    const { status, headers } = await fetch(baseUrl + path, { method, body });
    expect([status, headers.get("content-type"), headers.get("allow")]).toEqual(
      expected,
    );
  },
);

test("the most exact route answers, wherever it is listed", async () => {
  const api = connect();
  const params = { id: "7", part: "name" };
  const results = await Promise.all([
    api("/team/mine"),
    api("/team/:id", { params }),
    api("/team/:id/size", { params }),
    api("/team/:id/:part", { params }),
  ]);
  expect(results.map(({ data }) => data)).toEqual([
    "mine",
    "one",
    "size",
    "part",
  ]);
});

test("a route may hold characters that a URL escapes", async () => {
  const cup = "é/100%25";
  const { data } = await connect()("/café au lait/:cup", { params: { cup } });
  expect(data).toBe(cup);
});

test("a request's target may be an absolute URL", async () => {
  const request = get(baseUrl, { path: `${baseUrl}/echo?a=1` });
  const [response] = (await once(request, "response")) as [IncomingMessage];
  expect(JSON.parse(await text(response))).toMatchObject({ query: "a=1" });
});

test.each([
  { $date: "x", k: 1 },
  { $date: "2020-01-01" },
  { $$date: { $date: 1 } },
  { $date: new Date(0) },
  { never: new Date(NaN) },
])("the body %j arrives as it was sent", async (body) => {
  const { data } = await connect()("/echo", { method: "POST", body });
  expect(data?.body).toStrictEqual(body);
});
