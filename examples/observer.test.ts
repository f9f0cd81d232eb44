import { afterEach, expect, expectTypeOf, test, vi } from "vitest";
import { observerFactory } from "./observer.js";

afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

test("with no accessor, an observer gets no argument until it is removed", async () => {
  const { observe, trigger } = observerFactory({});
  const calls: [][] = [];
  const stop = observe((...args) => calls.push(args));
  await trigger();
  stop();
  await trigger();
  expect(calls).toEqual([[]]);
});

test("observers get the accessor's current result", async () => {
  let count = 0;
  const { observe, trigger } = observerFactory({ dataAccessor: () => ++count });
  const seen: number[] = [];
  observe((value) => {
    expectTypeOf(value).toEqualTypeOf<number>();
    seen.push(value);
  });
  await trigger();
  await trigger();
  expect(seen).toEqual([1, 2]);
});

test("an action waits for its own observers, and runs idle ones later", async () => {
  vi.useFakeTimers();
  const { observe, trigger } = observerFactory({
    actions: ["save", "close"],
    dataAccessor: () => "draft",
  });
  const log: string[] = [];
  observe(
    {
      action: "save",
      observer: (text) => log.push(`index ${text}`),
      idle: true,
    },
    {
      action: "save",
      observer: async (text) =>
        log.push(await Promise.resolve(`write ${text}`)),
    },
    { action: "close", observer: () => log.push("close") },
  );
  await trigger("save");
  expect(log).toEqual(["write draft"]);
  await vi.runAllTimersAsync();
  expect(log).toEqual(["write draft", "index draft"]);
});

test("a failure rejects the trigger, or is logged if the observer is idle", async () => {
  vi.useFakeTimers();
  const logged = vi.spyOn(console, "error").mockReturnValue();
  const { observe, trigger } = observerFactory({ actions: ["save"] });
  const failure = new Error("Disk full");
  const observer = () => {
    throw failure;
  };
  observe(
    { action: "save", observer },
    { action: "save", observer, idle: true },
  );
  await expect(trigger("save")).rejects.toBe(failure);
  await vi.runAllTimersAsync();
  expect(logged.mock.calls).toEqual([[failure]]);
});
