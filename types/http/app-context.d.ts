type RequestKey =
  | "path"
  | "method"
  | "params"
  | "query"
  | "headers"
  | "body"
  | "returned"
  | "setHeader";

/** What an application may add to a context, or `undefined` for nothing. */
export type AppContext =
  | (object & { [Key in RequestKey]?: { error: `${Key} is already taken` } })
  | undefined;

export {};
