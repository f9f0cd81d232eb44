import type { Strictest } from "../internal/refusal.js";

export type Callable =
  ((...args: never) => unknown) | (abstract new (...args: never) => unknown);

/**
 * No function is an instance, so that a wrong factory cannot pass as one.
 * As in `Refusal`, the lookup lets a generic value pass by its constraint.
 */
export type Instance<Source> =
  | Exclude<Source, Callable>
  | { ok: unknown }[Strictest<Source extends Callable ? "no" : "ok"> & "ok"];
