import { describe, expect, test } from "vitest";
import { limitCodes, limits } from "../../tools/bench/limits.js";
import { measure } from "../../tools/bench/measure.js";
import { benchVersions } from "../../tools/bench/results.js";
import { imported, sourceOf } from "../../tools/bench/source.js";
import { compilers } from "./compilers.js";

const caps = { seconds: 45, memoryMb: 1500 };

// The limits are stated for the compilers that the benchmark measures.
const measured = benchVersions.filter((version) => compilers.includes(version));

describe.each(measured)("past its limit, on %s", (version) => {
  test.each(limits)(
    "$type stops with an error at $errorAt $unit",
    async ({ type, input, errorAt }) => {
      // With no assertion in the file, a shortened tuple or an `any` would compile.
      const source = sourceOf(imported(type), {
        ...input(errorAt),
        checks: [],
      });
      const line =
        source.split("\n").findIndex((text) => text.startsWith("type Result")) +
        1;
      const result = await measure(version, source, caps);

      const errors = result.outcome === "error" ? result.errors : [];
      expect(result.outcome).toBe("error");
      expect(errors.map((error) => error.line)).toContain(line);
      expect(limitCodes).toEqual(
        expect.arrayContaining(errors.map(({ code }) => code)),
      );
    },
  );
});
