import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import {
  afterAll,
  afterEach,
  beforeAll,
  expect,
  expectTypeOf,
  test,
  vi,
} from "vitest";
import { createClient } from "./http/client.js";
import { matchAll, matchAnyOf, matchPrefix } from "./http/matchers.js";
import { createListener, HttpError, interceptorsFor } from "./http/server.js";
import { createUrlClient, type UrlClientConfig } from "./http/url-client.js";

interface Api {
  "/teams/:team": {
    GET: { query?: { tag?: string[]; page?: number }; response: string };
    DELETE: { response: boolean };
  };
  "/health": { GET: { response: "up" } };
}
interface App {
  user: string | undefined;
}

const log: unknown[] = [];
const interceptors = interceptorsFor<Api, App>()({
  before: [
    {
      matcher: matchAll(
        matchPrefix("/teams"),
        ({ method }) => method !== "GET",
      ),
      handler({ user }) {
        if (!user) throw new HttpError(401, "Sign in");
      },
    },
    {
      matcher: matchAnyOf("/health", ({ user }) => user === "root"),
      handler({ setHeader }) {
        setHeader("cache-control", "no-store");
      },
    },
  ],
  after: [
    {
      matcher: matchPrefix("/teams"),
      handler: ({ params, query, user }) =>
        log.push([params.team, query, user]),
    },
  ],
});
const server = createServer(
  createListener<Api, App>(
    {
      "/teams/:team": { GET: ({ params }) => params.team, DELETE: () => true },
      "/health": { GET: () => "up" },
    },
    interceptors,
    ({ headers }) => ({ user: headers.authorization }),
  ),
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
afterEach(() => {
  log.length = 0;
  vi.restoreAllMocks();
});

const connect = (config?: Omit<UrlClientConfig, "baseUrl">) =>
  createUrlClient<Api>({ baseUrl, ...config });

test("a concrete path, a template string and a declared path reach the route", async () => {
  const api = connect();
  const results = [
    await api("/teams/red"),
    await api(`/teams/${encodeURIComponent("a/b*:c")}`),
    await api("/teams/:team", { params: { team: "blue" } }),
  ].map(({ data }) => data);
  expectTypeOf(results).toEqualTypeOf<(string | null)[]>();
  expect(results).toEqual(["red", "a/b*:c", "blue"]);
  // @ts-expect-error A parameter takes one segment.
  expect((await api("/teams/a/b")).error).toMatchObject({ status: 404 });
});

test.each([
  [".", "/teams/."],
  ["..", "/teams/.."],
  ["%2E%2e", "/teams/%2E%2e"],
  ["../health", "/teams/../health"],
  ["/red", "/teams//red"],
  ["..?page=1", "/teams/..?page=1"],
  ["..#top", "/teams/..#top"],
  ["..\\health", "/teams/..\\health"],
  [".\t.", "/teams/.\t."],
  [".. ", "/teams/.. "],
  ["../health/:name?", "/teams/../health"],
])("a template string may not hold the value %j", async (team, path) => {
  const spy = vi.spyOn(globalThis, "fetch");
  expect((await connect()(`/teams/${team}`)).error).toMatchObject({
    status: 0,
    message: `The path ${path} has a segment that is empty, "." or ".."`,
  });
  expect(spy).not.toHaveBeenCalled();
  expect((await connect()("/teams/...")).data).toBe("...");
});

test("each callback is given an object", async () => {
  const calls: unknown[] = [];
  await connect()("/teams/red", {
    query: { page: 2 },
    onRequest: ({ path, query }) => calls.push(path, query),
    onResponse: ({ response, data }) => calls.push(response.status, data),
    onSuccess: ({ data }) => calls.push(data.length),
  });
  await connect()("/teams/red", {
    method: "DELETE",
    onError: ({ error }) => calls.push(error.message),
  });
  expect(calls).toEqual(["/teams/red", { page: 2 }, 200, "red", 3, "Sign in"]);
});

test("abort answers with a result or an error, which outer steps see", async () => {
  const seen: unknown[] = [];
  const api = connect({
    middleware: [
      async (request, next) => {
        const answer = await next();
        seen.push([request.aborted, answer.status, answer.ok]);
        return answer;
      },
      ({ path, abort }, next) =>
        path === "/health"
          ? next()
          : abort(
              path === "/teams/red"
                ? { data: "saved", error: null }
                : "Offline",
            ),
    ],
  });
  expect(await api("/teams/red")).toEqual({ data: "saved", error: null });
  expect((await api("/teams/blue")).error?.message).toBe("Offline");
  await api("/health");
  expect(seen).toEqual([
    [true, 200, true],
    [true, 0, false],
    [false, 200, true],
  ]);
  expect(log).toEqual([]);
});

test("interceptors retry, and change the data and the error", async () => {
  const api = connect({
    interceptors: [
      (answer, request, attempt) => {
        if (answer.error?.status !== 401 || attempt > 1) return answer;
        request.headers.authorization = "ada";
        return { retry: true };
      },
      (answer) => {
        if (answer.error) answer.error = { ...answer.error, code: "FAILED" };
        else if (typeof answer.data === "string")
          answer.data = answer.data.toUpperCase();
        return answer;
      },
    ],
  });
  expect((await api("/teams/red", { method: "DELETE" })).data).toBe(true);
  expect((await api("/teams/red")).data).toBe("RED");
  const { error } = await api("/health", { signal: AbortSignal.abort() });
  expect(error).toMatchObject({ status: 0, code: "FAILED" });
});

test("both clients hand the signal and the credentials to fetch", async () => {
  const spy = vi.spyOn(globalThis, "fetch");
  const signal = AbortSignal.abort(new Error("Cancelled"));
  const options = { signal, credentials: "omit" } as const;
  const results = [
    await connect()("/health", options),
    await createClient<Api>({ baseUrl })("/health", options),
  ];
  expect(results.map(({ error }) => error?.message)).toEqual([
    "Cancelled",
    "Cancelled",
  ]);
  expect(spy.mock.calls.map(([, init]) => init?.credentials)).toEqual([
    "omit",
    "omit",
  ]);
});

test("a server's interceptor sees the user and the query, and sets a header", async () => {
  const headers = { authorization: "ada" };
  await connect()("/teams/red", {
    query: { tag: ["a", "b"], page: 1 },
    headers,
  });
  expect(log).toEqual([["red", { tag: ["a", "b"], page: "1" }, "ada"]]);

  const caching = async (path: string, authorization: string) =>
    (await fetch(baseUrl + path, { headers: { authorization } })).headers.get(
      "cache-control",
    );
  expect(await caching("/health", "ada")).toBe("no-store");
  expect(await caching("/teams/red", "root")).toBe("no-store");
  expect(await caching("/teams/red", "ada")).toBe(null);
});
