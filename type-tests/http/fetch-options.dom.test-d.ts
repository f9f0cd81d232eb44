/// <reference lib="dom" />
import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type { FetchOptions, UrlFetch } from "type-anatomy/http";

interface Api {
  "/jobs/:id": { GET: { response: string } };
}

test("takes the platform's own signal", () => {
  expectTypeOf<Pick<FetchOptions<Api, "/jobs/:id">, "signal">>().toEqualTypeOf<{
    readonly signal?: AbortSignal | undefined;
  }>();
  const api = {} as UrlFetch<Api>;
  const controller = new AbortController();
  void api("/jobs/7", { signal: controller.signal });
  // @ts-expect-error A controller is not its signal.
  void api("/jobs/7", { signal: controller });
});
