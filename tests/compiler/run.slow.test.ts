import { expect, test } from "vitest";
import { measure } from "../../tools/bench/measure.js";
import { compile } from "../../tools/compiler/run.js";
import { endless, killing, killingNative } from "./kill.js";

const posix = test.skipIf(process.platform === "win32");

test("a JavaScript compiler that is killed gives no answer", async () => {
  await expect(
    compile("6.0", { "a.ts": "" }, { env: killing() }),
  ).rejects.toMatchObject({ name: "NoAnswer", ending: "died" });
});

posix.for(["SIGKILL", "SIGABRT", "SIGTERM"] as const)(
  "the native compiler gives no answer after %s",
  async (signal) => {
    await expect(
      killingNative(signal, compile("7.1", { "a.ts": endless })),
    ).rejects.toMatchObject({ name: "NoAnswer", ending: "died" });
  },
);

posix("the benchmark records no figure for a killed compiler", async () => {
  const caps = { seconds: 120, memoryMb: 4096 };
  await expect(
    killingNative("SIGKILL", measure("7.1", endless, caps)),
  ).rejects.toThrow("gave no answer: died");
});

test.for([
  ["timed out", "7.1", endless, { timeoutMs: 100 }],
  ["stack overflow", "5.0", `type A = ${"[".repeat(50_000)};`, {}],
  [
    "out of memory",
    "5.0",
    endless,
    { env: { NODE_OPTIONS: "--max-old-space-size=16" } },
  ],
] as const)(
  "%s is no answer, on %s",
  async ([ending, version, text, options]) => {
    await expect(
      compile(version, { "a.ts": text }, options),
    ).rejects.toMatchObject({ name: "NoAnswer", ending });
  },
);
