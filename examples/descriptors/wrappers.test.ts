import { expectTypeOf } from "expect-type";
import { expect, test, vi } from "vitest";
import {
  attachEnv,
  checkEnvExactly,
  withEnv,
  withLoadedEnv,
} from "./wrappers.js";

const set = { PORT: { type: "port" } } as const;

test("attachEnv keeps what it returns", () => {
  const app = { locals: {} };
  const env = attachEnv(app, { PORT: { type: "port" } }, { env: { PORT: 80 } });
  expectTypeOf(env).toEqualTypeOf<{ PORT: number }>();
  expect(app.locals).toStrictEqual({ env: { PORT: 80 } });
});

test("withEnv reads at the first call, and only then", () => {
  const env = { PORT: "x" };
  const next = withEnv(set, (step: number, _: null, { PORT }) => PORT + step, {
    env,
  });
  env.PORT = "80";
  expect(next(1, null)).toBe(81);
  env.PORT = "90";
  expect(next(2, null)).toBe(82);
});

test("withLoadedEnv tries again after a failure, and keeps a success", async () => {
  const load = vi
    .fn(() => Promise.resolve({ PORT: 80 }))
    .mockRejectedValueOnce(new Error("Down"));
  const port = withLoadedEnv(set, (_event, _context, env) => env.PORT, {
    env: {},
    plugins: [{ name: "store", load }],
  });
  expectTypeOf(port).returns.toEqualTypeOf<Promise<number>>();
  await expect(port(0, 0)).rejects.toThrow("Down");
  expect([await port(0, 0), await port(0, 0)]).toEqual([80, 80]);
  expect(load).toHaveBeenCalledTimes(2);
});

test("checkEnvExactly fails on a variable that has no descriptor", () => {
  expect(checkEnvExactly(set, { PORT: "80" }).valid).toBe(true);
  expect(checkEnvExactly(set, { PORT: "80", PROT: "80" })).toStrictEqual({
    valid: false,
    values: { PORT: 80 },
    errors: [],
    extraKeys: ["PROT"],
  });
});
