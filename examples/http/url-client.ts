import type {
  ClientMiddleware,
  FetchError,
  FetchResult,
  HttpResponse,
  ResponseInterceptor,
  UrlFetch,
} from "type-anatomy/http";
import { concretePath, fillPath } from "./paths.js";
import {
  contextOf,
  failureOf,
  resultOf,
  transmit,
  type RequestOptions,
} from "./request.js";

type Result = FetchResult<unknown>;
export type Middleware = ClientMiddleware<Result>;
export type Interceptor = ResponseInterceptor<Result>;
type Request = Parameters<Middleware>[0];
type Answer = Parameters<Interceptor>[0];

export interface UrlClientConfig {
  readonly baseUrl: string;
  readonly middleware?: readonly Middleware[];
  readonly interceptors?: readonly Interceptor[];
}

interface Options extends RequestOptions {
  readonly onRequest?: (request: Request) => unknown;
  readonly onResponse?: (event: {
    response: HttpResponse;
    data: unknown;
  }) => unknown;
  readonly onSuccess?: (event: { data: unknown }) => unknown;
  readonly onError?: (event: { error: FetchError }) => unknown;
}

/** Carries the result of `abort` out of the step that called it. */
class Aborted extends Error {
  constructor(readonly answer: Answer) {
    super("Aborted");
  }
}

function answerOf(
  request: Request,
  result: Result,
  status = result.error?.status ?? 200,
): Answer {
  return { ...result, request, status, ok: !result.error };
}

function requestOf(
  baseUrl: string,
  written: string,
  options: Options,
): Request {
  const isDeclared = /:[A-Za-z_]/.test(written);
  const path = concretePath(
    isDeclared ? fillPath(written, options.params ?? {}) : written,
  );
  const request = {
    ...contextOf(baseUrl + path, options),
    path,
    query: options.query ?? {},
    aborted: false,
    abort(outcome: string | Result = "Aborted"): never {
      request.aborted = true;
      const result =
        typeof outcome === "string" ? failureOf(new Error(outcome)) : outcome;
      throw new Aborted(answerOf(request, result));
    },
  };
  return request;
}

/** To the steps around it, one that aborts has answered. */
async function orAborted(
  step: () => Answer | Promise<Answer>,
): Promise<Answer> {
  try {
    return await step();
  } catch (cause) {
    if (cause instanceof Aborted) return cause.answer;
    throw cause;
  }
}

async function exchange(request: Request, options: Options): Promise<Answer> {
  let response: HttpResponse;
  try {
    response = await transmit(request, options);
  } catch (cause) {
    return answerOf(request, failureOf(cause));
  }
  const result = await resultOf(response);
  await options.onResponse?.({ response, data: result.data });
  return answerOf(request, result, response.status);
}

function send(
  request: Request,
  options: Options,
  [first, ...rest]: readonly Middleware[],
): Promise<Answer> {
  if (!first) return exchange(request, options);
  return orAborted(() => first(request, () => send(request, options, rest)));
}

async function settle(
  request: Request,
  options: Options,
  config: UrlClientConfig,
  attempt = 1,
): Promise<Answer> {
  let answer = await send(request, options, config.middleware ?? []);
  for (const interceptor of config.interceptors ?? []) {
    const outcome = await interceptor(answer, request, attempt);
    if ("retry" in outcome)
      return settle(request, options, config, attempt + 1);
    answer = outcome;
  }
  return answer;
}

/** A client that takes concrete paths, and parses a response before its steps see it. */
export function createUrlClient<Routes extends object>(
  config: UrlClientConfig,
): UrlFetch<Routes> {
  async function run(path: string, options: Options): Promise<Result> {
    const request = requestOf(config.baseUrl, path, options);
    const { data, error } = await orAborted(async () => {
      await options.onRequest?.(request);
      return settle(request, options, config);
    });
    return error ? { data: null, error } : { data, error };
  }

  return (async (path: string, options: Options = {}) => {
    const result = await run(path, options).catch(failureOf);
    if (result.error) await options.onError?.({ error: result.error });
    else await options.onSuccess?.({ data: result.data });
    return result;
  }) as UrlFetch<Routes>;
}
