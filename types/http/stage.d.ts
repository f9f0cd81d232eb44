import type { Flatten } from "../internal/flatten.js";
import type { RequestContext } from "./client-middleware.js";
import type { HttpResponse } from "./http-response.js";

/** The request of a client that parses: `abort` may also be given a result. */
export type ParsedRequest<Result> = Flatten<
  Omit<RequestContext, "abort"> & {
    /** With the params filled in, and without the base URL or the query. */
    readonly path: string;
    readonly query: { readonly [name: string]: unknown };
    /** Whether a later step has called `abort`. */
    readonly aborted: boolean;
    readonly abort: (outcome?: string | Result) => never;
  }
>;

type StageName<Response> = Response extends HttpResponse ? "raw" : "parsed";

/**
 * What the steps of a client are given, before or after it parses a response.
 * As in `Refusal`, the lookups let generic code be judged by its constraint.
 */
export interface Stage<Response> {
  request: {
    raw: RequestContext;
    parsed: ParsedRequest<Response>;
  }[StageName<Response>];
  response: Response &
    {
      raw: unknown;
      parsed: { request: ParsedRequest<Response>; status: number; ok: boolean };
    }[StageName<Response>];
}

export {};
