import { matchesGlob } from "./paths.js";

/** What every context has. */
export interface Routed {
  readonly path: string;
  readonly method: string;
}

export type Matcher<Context> =
  string | RegExp | ((context: Context) => boolean);

export function matches<Context extends Routed>(
  matcher: Matcher<Context>,
  context: Context,
): boolean {
  if (typeof matcher === "string") return matchesGlob(context.path, matcher);
  if (typeof matcher === "function") return matcher(context);
  return context.path.search(matcher) !== -1;
}

/** It gives a glob, which narrows a handler's context as a written one does. */
export function matchPrefix<Prefix extends string>(
  prefix: Prefix,
): `${Prefix}*` {
  return `${prefix}*`;
}

export function matchAll<Context extends Routed>(
  ...all: Matcher<Context>[]
): (context: Context) => boolean {
  return (context) => all.every((matcher) => matches(matcher, context));
}

export function matchAnyOf<Context extends Routed>(
  ...all: Matcher<Context>[]
): (context: Context) => boolean {
  return (context) => all.some((matcher) => matches(matcher, context));
}
