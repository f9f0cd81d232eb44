import type { Source } from "./syntax.js";

/**
 * The same calls, with conditions that the compiler does not narrow. Nested
 * objects test one condition inside a branch of itself, where it would
 * otherwise be a literal or `never`.
 */
export function unnarrowed(calls: Source): Source {
  return calls.map((call) => call.replaceAll(/\bon\d\b/g, "Boolean($&)"));
}
