import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Interceptors } from "type-anatomy/http";
import type { Refused } from "../../types/internal/refusal.js";

interface Api {
  "/users": { GET: { response: string[] } };
}

test("says what to write in place of an empty list", () => {
  type Empty =
    readonly [] | (Refused<"Write undefined in place of []"> & readonly []);
  expectTypeOf<Interceptors<Api, [], readonly []>>().toEqualTypeOf<{
    readonly before?: Empty | undefined;
    readonly after?: Empty | undefined;
  }>();
});
