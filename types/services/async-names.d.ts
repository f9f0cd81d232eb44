import type { IsAny } from "../internal/is-any.js";

/** Those of `Names` whose service may be a promise. `any` counts as sync. */
export type AsyncNames<Services, Names> = Names extends keyof Services
  ? IsAny<Services[Names]> extends true
    ? never
    : Extract<Services[Names], PromiseLike<unknown>> extends never
      ? never
      : Names
  : never;
