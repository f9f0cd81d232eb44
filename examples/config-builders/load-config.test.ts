import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expectTypeOf } from "expect-type";
import { afterAll, afterEach, expect, test, vi } from "vitest";
import { t } from "../config-builders.js";
import { loadConfig } from "./load-config.js";

const folder = mkdtempSync(join(tmpdir(), "load-config-"));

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

test("a path is read as JSON, and validate reads it again", () => {
  const file = fileWith("app.json", '{ "workers": 4 }');
  const config = loadConfig({
    sources: { file },
    schema: { workers: t.number().from("file").required() },
  });
  expectTypeOf(config.workers).toEqualTypeOf<number>();
  expect(config.workers).toBe(4);
  expect(config.validate()).toStrictEqual({ valid: true, errors: [] });

  fileWith("app.json", "{}");
  expect(config.validate()).toStrictEqual({
    valid: false,
    errors: ["workers is required"],
  });
});

test.each([
  ["{secret", "is not JSON"],
  ["[]", "does not hold an object"],
  ["null", "does not hold an object"],
])("a file with %j is refused", (text, message) => {
  const file = fileWith("bad.json", text);
  expect(() => loadConfig({ sources: { file }, schema: {} })).toThrow(
    new Error(`${file} ${message}`),
  );
});

test("a fault is logged and thrown, unless the options say otherwise", () => {
  const log = vi.spyOn(console, "error").mockImplementation(() => undefined);
  const sources = { env: { A: "x" } };
  const schema = { A: t.number().required(), B: t.number().default(2) };
  expect(() => loadConfig({ sources, schema })).toThrow("A is not a number");

  const values = loadConfig({
    sources,
    schema,
    options: { throwOnError: false, logErrors: false },
  }).toObject();
  expectTypeOf(values).toEqualTypeOf<{ A?: number; B?: number }>();
  expect(values).toStrictEqual({ B: 2 });
  expect(log.mock.calls).toEqual([["A is not a number"]]);
});
