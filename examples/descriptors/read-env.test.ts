import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectTypeOf } from "expect-type";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { inspectEnv, loadEnv, readEnv } from "./read-env.js";

const folder = mkdtempSync(join(tmpdir(), "read-env-"));

afterAll(() => {
  rmSync(folder, { recursive: true });
});

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

function fileWith(name: string, text: string): string {
  writeFileSync(join(folder, name), text);
  return join(folder, name);
}

const set = { HOST: {}, PORT: { type: "port" } } as const;

test("parsed values meet the same checks as text", () => {
  const env = { BITS: 256, DEV: false, TAGS: ["a"], SINCE: new Date(0) };
  const values = readEnv(
    {
      BITS: { enum: [128, 256] },
      DEV: { type: "boolean", default: true },
      TAGS: { type: "json" },
      SINCE: { type: "date" },
    },
    { env },
  );
  expect(values).toStrictEqual(env);
  expect(inspectEnv(set, { env: { HOST: {}, PORT: 70000 } }).errors).toEqual([
    { variable: "HOST", message: "must be text, a number or a boolean" },
    { variable: "PORT", message: "must be a port" },
  ]);
  expect(() =>
    readEnv({ SINCE: { type: "date" } }, { env: { SINCE: new Date(NaN) } }),
  ).toThrow("SINCE must be a date");
});

test("the mode decides what a fault does", () => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => undefined);
  const env = { HOST: "a" };
  expect(() => readEnv(set, { env })).toThrow("PORT is required");
  expect(readEnv(set, { env, mode: "silent" })).toStrictEqual(env);

  const values = readEnv(set, { env, mode: "warn" });
  expectTypeOf(values).toEqualTypeOf<{ HOST?: string; PORT?: number }>();
  expect(values).toStrictEqual(env);
  expect(warn.mock.calls).toEqual([["PORT is required"]]);
});

test("a later file wins, and the environment wins over all", () => {
  const dotenv = [
    fileWith("first", "HOST=first\nPORT=1"),
    fileWith("second", "HOST=second\nPORT=2"),
    join(folder, "absent"),
  ];
  vi.stubEnv("HOST", undefined);
  vi.stubEnv("PORT", "3");
  expect(readEnv(set, { dotenv })).toStrictEqual({ HOST: "second", PORT: 3 });
});

test("a loader's variables go over the environment", async () => {
  const load = () => Promise.resolve({ HOST: undefined, PORT: 443 });
  const values = await loadEnv(set, {
    env: { HOST: "a", PORT: "80" },
    plugins: [{ name: "store", load }],
  });
  expectTypeOf(values).toEqualTypeOf<{ HOST: string; PORT: number }>();
  expect(values).toStrictEqual({ HOST: "a", PORT: 443 });
});
