import { expectAssignable, expectError, expectType } from "tsd";
import type {
  ClientMiddleware,
  DefineInterceptors,
  FetchResult,
  HttpResponse,
  TypedFetch,
} from "type-anatomy/http";

interface Api {
  "/users": { POST: { body: { name: string }; response: number } };
  "/users/:id": { GET: { response: string } };
}
declare const api: TypedFetch<Api>;
declare const define: DefineInterceptors<Api>;

expectType<FetchResult<string>>(
  await api("/users/:id", { params: { id: "7" } }),
);
expectType<FetchResult<number>>(
  await api("/users", { method: "POST", body: { name: "Ada" } }),
);
define({
  after: [
    { matcher: "/users/*", handler: (c) => expectType<string>(c.returned) },
  ],
});

// The platform's own response fits the structural one.
expectAssignable<HttpResponse>(new Response());
expectAssignable<ClientMiddleware<Response>>(() => new Response());

expectError(api("/user"));
expectError(api("/users/:id"));
expectError(api("/users", { method: "POST" }));
expectError(api("/users", { method: "PUT" }));
expectError(define({ before: [{ matcher: "/posts/*", handler: () => 1 }] }));
expectError(define({ before: [{ matcher: "*", handler: (c) => c.returned }] }));
