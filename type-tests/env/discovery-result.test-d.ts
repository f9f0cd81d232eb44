import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { DiscoveryResult } from "type-anatomy";

test("has a value, a source, a description and a confidence", () => {
  expectTypeOf<DiscoveryResult>().toEqualTypeOf<{
    readonly value: string;
    readonly source: string;
    readonly description?: string;
    readonly confidence: number;
  }>();
});

test("rejects a value that is not raw text", () => {
  const right: DiscoveryResult = { value: "80", source: "scan", confidence: 1 };
  // @ts-expect-error The value has yet to be parsed.
  const wrong: DiscoveryResult = { value: 80, source: "scan", confidence: 1 };
});
