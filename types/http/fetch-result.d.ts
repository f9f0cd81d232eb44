/**
 * Why a request failed. `status` is 0 if no response came.
 *
 * @example
 * ```ts
 * import type { FetchError } from "type-anatomy/http";
 *
 * type Code = FetchError["code"];
 * //   ^? type Code = string | undefined
 * ```
 */
export interface FetchError {
  status: number;
  statusText: string;
  message: string;
  /** The server's own name for the failure. */
  code?: string | undefined;
  details?: unknown;
}

/**
 * Data or an error, never both. Checking `error` narrows `data`, also after
 * destructuring.
 *
 * @typeParam Data - What a successful request gives.
 *
 * @example
 * ```ts
 * import type { FetchResult } from "type-anatomy/http";
 *
 * declare const result: FetchResult<string[]>;
 *
 * const { data, error } = result;
 * if (error) throw new Error(error.message);
 * const names = data;
 * //    ^? const names: string[]
 * ```
 */
export type FetchResult<Data> =
  { data: Data; error: null } | { data: null; error: FetchError };
