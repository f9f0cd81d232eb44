/**
 * The part of a response that these types rely on. The `Response` of browsers
 * and of Node fits it, and it needs neither's declarations.
 *
 * @example
 * ```ts
 * import type { HttpResponse } from "type-anatomy/http";
 *
 * declare const response: HttpResponse;
 *
 * const delay = response.headers.get("retry-after");
 * //    ^? const delay: string | null
 * ```
 */
export interface HttpResponse {
  readonly ok: boolean;
  readonly status: number;
  readonly statusText: string;
  readonly headers: { readonly get: (name: string) => string | null };
  readonly text: () => Promise<string>;
}
