import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import {
  afterAll,
  beforeAll,
  beforeEach,
  expect,
  expectTypeOf,
  test,
} from "vitest";
import { createClient, type ClientConfig } from "./http/client.js";
import { createNotesServer, type Note, type NotesApi } from "./http/notes.js";

const audit: string[] = [];
const server = createServer(createNotesServer("secret", audit));
const requests: string[] = [];
server.on("request", ({ method = "", url = "" }) =>
  requests.push(`${method} ${url}`),
);

beforeAll(() => once(server.listen(0, "127.0.0.1"), "listening"));
afterAll(() => {
  server.closeAllConnections();
  return once(server.close(), "close");
});
beforeEach(() => {
  audit.length = requests.length = 0;
});

function connect(config: Omit<ClientConfig, "baseUrl"> = {}) {
  const { port } = server.address() as AddressInfo;
  return createClient<NotesApi>({
    baseUrl: `http://127.0.0.1:${port}`,
    ...config,
  });
}

const headers = { authorization: "secret" };

test("creates, gets, updates, lists and deletes a record", async () => {
  const api = connect();
  const { data: note, error } = await api("/note", {
    method: "POST",
    body: { text: "Milk" },
    headers,
  });
  if (error) throw new Error(error.message);
  expectTypeOf(note).toEqualTypeOf<Note>();
  expect(note).toEqual({
    id: "1",
    text: "Milk",
    done: false,
    createdAt: expect.any(Date) as Date,
    updatedAt: expect.any(Date) as Date,
  });

  const params = { id: note.id };
  expect(await api("/note/:id", { params })).toEqual({
    data: note,
    error: null,
  });
  const updated = await api("/note/:id", {
    method: "PATCH",
    params,
    body: { done: true },
    headers,
  });
  expect(updated.data).toMatchObject({ text: "Milk", done: true });
  expect((await api("/note")).data).toEqual([updated.data]);
  expect(await api("/note/:id", { method: "DELETE", params, headers })).toEqual(
    { data: null, error: null },
  );
  expect(audit).toEqual(["GET 1", "PATCH 1", "DELETE 1"]);
});

test("a failure has an error and no data, and calls onError", async () => {
  const calls: unknown[] = [];
  const result = await connect()("/note/:id", {
    params: { id: "a/b" },
    query: { tag: ["x", "y"], page: 2, skip: undefined },
    onRequest: ({ method }) => calls.push(method),
    onResponse: ({ status }) => calls.push(status),
    onSuccess: () => calls.push("success"),
    onError: ({ message }) => calls.push(message),
  });
  expect(result).toEqual({
    data: null,
    error: { status: 404, statusText: "Not Found", message: "No note a/b" },
  });
  expect(calls).toEqual(["GET", 404, "No note a/b"]);
  expect(requests).toEqual(["GET /note/a%2Fb?tag=x&tag=y&page=2"]);
});

test("middleware changes the headers and the body", async () => {
  const api = connect({
    middleware: [
      (context, next) => {
        context.headers.authorization = "secret";
        context.body = { text: "Changed" };
        return next();
      },
    ],
  });
  const seen: string[] = [];
  await api("/note", {
    method: "POST",
    body: { text: "Original" },
    onSuccess: ({ text }) => seen.push(text),
  });
  expect(seen).toEqual(["Changed"]);
});

test("abort sends nothing", async () => {
  const api = connect({ middleware: [(context) => context.abort("Offline")] });
  expect((await api("/note")).error).toMatchObject({
    status: 0,
    message: "Offline",
  });
  expect(requests).toEqual([]);
});

test("a before interceptor refuses, and a response interceptor retries", async () => {
  const statuses: number[] = [];
  const api = connect({
    interceptor(response, context, attempt) {
      statuses.push(response.status);
      if (response.ok || attempt > 1) return response;
      context.headers.authorization = "secret";
      return { retry: true };
    },
  });
  const { data } = await api("/note", {
    method: "POST",
    body: { text: "Again" },
  });
  expect(data?.text).toBe("Again");
  expect(statuses).toEqual([401, 200]);
});

test("a route that the types reject does not exist", async () => {
  // @ts-expect-error Records are updated by PATCH.
  const { error } = await connect()("/note", { method: "PUT", headers });
  expect(error).toMatchObject({ status: 405, message: "No route: PUT /note" });
});

test("the notes can be filtered by a query", async () => {
  const api = connect();
  await api("/note", { method: "POST", body: { text: "Tea & cake" }, headers });
  const { data } = await api("/note", { query: { text: "a & c" } });
  expect(data?.map(({ text }) => text)).toEqual(["Tea & cake"]);
});
