import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { Interceptors } from "type-anatomy/http";
import type { Mistake } from "../../types/internal/explained.js";

interface Api {
  "/users": { GET: { response: string[] } };
}

test("says what to write in place of an empty list", () => {
  type Empty =
    readonly [] | (Mistake<"Write undefined in place of []"> & readonly []);
  expectTypeOf<Interceptors<Api, [], readonly []>>().toEqualTypeOf<{
    readonly before?: Empty;
    readonly after?: Empty;
  }>();
});
