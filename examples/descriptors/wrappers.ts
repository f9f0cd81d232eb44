import type { EnvCheck, InferEnv } from "type-anatomy/config";
import {
  loadEnv,
  readEnv,
  type FileOptions,
  type LoaderOptions,
} from "./read-env.js";
import { checkEnv, type Descriptors, type Source } from "./validate-env.js";

/** These functions promise whole values, so they have no lenient mode. */
interface Strict {
  readonly env?: Source;
  readonly mode?: "strict";
}

/** Reads the variables, and keeps them on an application such as Express's. */
export function attachEnv<const Set extends Descriptors>(
  app: { readonly locals: Record<string, unknown> },
  descriptors: Set,
  options?: Strict & FileOptions,
): InferEnv<Set> {
  const env = readEnv(descriptors, options);
  app.locals.env = env;
  return env;
}

/** Gives a handler the variables, which its first call reads. */
export function withEnv<const Set extends Descriptors, Event, Context, Result>(
  descriptors: Set,
  handler: (event: Event, context: Context, env: InferEnv<Set>) => Result,
  options?: Strict & FileOptions,
): (event: Event, context: Context) => Result {
  let env: InferEnv<Set> | undefined;
  return (event, context) =>
    handler(event, context, (env ??= readEnv(descriptors, options)));
}

/** Like `withEnv`, with loaders. After a failure, the next call tries again. */
export function withLoadedEnv<
  const Set extends Descriptors,
  Event,
  Context,
  Result,
>(
  descriptors: Set,
  handler: (
    event: Event,
    context: Context,
    env: InferEnv<Set>,
  ) => Result | Promise<Result>,
  options?: Strict & LoaderOptions,
): (event: Event, context: Context) => Promise<Result> {
  let env: InferEnv<Set> | undefined;
  return async (event, context) =>
    handler(event, context, (env ??= await loadEnv(descriptors, options)));
}

/** Like `checkEnv`, and it also fails if there are `extraKeys`: undescribed variables. */
export function checkEnvExactly<const Set extends Descriptors>(
  descriptors: Set,
  source: Readonly<Record<string, string | undefined>>,
): EnvCheck<Set> & { readonly extraKeys: string[] } {
  const result = checkEnv(descriptors, source);
  const extraKeys = Object.keys(source).filter(
    (name) => !Object.hasOwn(descriptors, name),
  );
  if (!result.valid || extraKeys.length === 0) return { ...result, extraKeys };
  return { valid: false, values: result.values, errors: [], extraKeys };
}
