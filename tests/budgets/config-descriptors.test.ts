import { expect, test } from "vitest";
import { range } from "../../tools/bench/source.js";
import { instantiationsOf } from "../../tools/compiler/in-process.js";

/** Three variables for each of `groups`, no two of them alike. */
function validation(groups: number): string {
  const descriptors = range(groups).map(
    (n) => `
      PORT_${n}: { type: "port", default: ${n}, validate: (port) => port > 0 },
      MODE_${n}: { enum: ["a${n}", "b"], required: false },
      LIST_${n}: { transform: (raw) => raw.split(",") },`,
  );
  const values = range(groups).map(
    (n) =>
      `PORT_${n}: number; MODE_${n}: "a${n}" | "b" | undefined; LIST_${n}: string[];`,
  );
  return `
    import type { ValidateEnv } from "type-anatomy/config";
    import type { Equal } from "./exercises/assert.js";
    declare const validateEnv: ValidateEnv;
    const env = validateEnv({ ${descriptors.join("")} });
    const right: Equal<typeof env, { ${values.join(" ")} }> = true;
  `;
}

test("ValidateEnv is linear up to 300 variables", () => {
  const small = instantiationsOf(validation(10));
  const large = instantiationsOf(validation(100));
  expect(small).toBeLessThan(12_500);
  expect(large).toBeLessThan(110_000);
  expect(large / small).toBeLessThan(11);
});
