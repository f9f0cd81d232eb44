import { expectTypeOf } from "expect-type";
import { test } from "vitest";
import type {
  ClientMiddleware,
  FetchError,
  FetchResult,
  HttpMethod,
  HttpResponse,
  RequestContext,
} from "type-anatomy/http";

test("RequestContext has mutable headers and body", () => {
  expectTypeOf<RequestContext>().toEqualTypeOf<{
    readonly method: HttpMethod;
    readonly url: string;
    headers: { [name: string]: string };
    body: unknown;
    readonly abort: (reason?: string) => never;
  }>();
  const context = {} as RequestContext;
  context.headers.accept = "text/plain";
  context.body = 1;
  // @ts-expect-error The URL is fixed.
  context.url = "/";
});

test("ClientMiddleware takes the context and next", () => {
  interface Own extends HttpResponse {
    cached: boolean;
  }
  expectTypeOf<ClientMiddleware<Own>>().toEqualTypeOf<
    (context: RequestContext, next: () => Promise<Own>) => Own | Promise<Own>
  >();
  expectTypeOf<ReturnType<ClientMiddleware>>().toEqualTypeOf<
    HttpResponse | Promise<HttpResponse>
  >();
});

test("a middleware returns a response or aborts", () => {
  const guard: ClientMiddleware = (context, next) =>
    context.body ? next() : context.abort("No body");
  // @ts-expect-error It drops the response.
  const careless: ClientMiddleware = async (_, next) => {
    await next();
  };
});

test("given a FetchResult, it sees the path, the query, the data and the error", () => {
  type Result = FetchResult<string>;
  interface Request {
    readonly method: HttpMethod;
    readonly url: string;
    readonly path: string;
    readonly query: { readonly [name: string]: unknown };
    headers: { [name: string]: string };
    body: unknown;
    readonly aborted: boolean;
    readonly abort: (outcome?: string | Result) => never;
  }
  const step: ClientMiddleware<Result> = async (request, next) => {
    expectTypeOf(request).toEqualTypeOf<Request>();
    const result = await next();
    expectTypeOf<Omit<typeof result, keyof Result>>().toEqualTypeOf<{
      request: Request;
      status: number;
      ok: boolean;
    }>();
    expectTypeOf(result.error).toEqualTypeOf<FetchError | null>();
    if (!result.error) expectTypeOf(result.data).toEqualTypeOf<string>();
    return { request, data: "", error: null, status: 200, ok: true };
  };
});

test("only a client that parses can abort with a result", () => {
  type Parsing = ClientMiddleware<FetchResult<string>>;
  const cached: Parsing = ({ abort }) => abort({ data: "", error: null });
  // @ts-expect-error The data is text.
  const wrong: Parsing = ({ abort }) => abort({ data: 1, error: null });
  // @ts-expect-error It takes only a reason.
  const raw: ClientMiddleware = ({ abort }) => abort({ data: "", error: null });
  // @ts-expect-error Text is neither a response nor a result.
  type Neither = ClientMiddleware<string>;
});

test("code that is generic in the response sees a RequestContext", () => {
  type Plain<Response> = (
    context: RequestContext,
    next: () => Promise<Response>,
  ) => Response | Promise<Response>;
  const wrap = <Response extends HttpResponse>(
    plain: Plain<Response>,
  ): ClientMiddleware<Response> => plain;
  const unwrap = <Response extends HttpResponse>(
    step: ClientMiddleware<Response>,
  ): Plain<Response> => step;
  const signed =
    <Response extends HttpResponse>(): ClientMiddleware<Response> =>
    async (context, next) => {
      context.body = context.url;
      const response: Response = await next();
      return response.ok ? response : context.abort("Failed");
    };
  const own = {} as HttpResponse & { cached: true };
  expectTypeOf(unwrap(() => own)).toEqualTypeOf<Plain<typeof own>>();
});
