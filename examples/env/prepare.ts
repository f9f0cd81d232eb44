import type { EnvPlugin } from "type-anatomy";

export type Raw = Record<string, unknown>;

/** A hook takes text, so any other value goes round it. */
function throughHook(raw: Raw, { hooks }: EnvPlugin): Raw {
  const text: Record<string, string | undefined> = {};
  const others: Raw = {};
  for (const [name, value] of Object.entries(raw)) {
    if (value === undefined || typeof value === "string") text[name] = value;
    else others[name] = value;
  }
  const result: Raw = { ...(hooks?.beforeValidation?.(text) ?? text) };
  for (const [name, value] of Object.entries(others)) result[name] ??= value;
  return result;
}

/** The values that the validators get. `source` is left as it is. */
export function prepare(
  source: Raw,
  plugins: readonly EnvPlugin[],
  emptyStringAsUndefined: boolean,
): Raw {
  const entries = Object.entries(source).filter(
    ([, value]) => value !== "" || !emptyStringAsUndefined,
  );
  return plugins.reduce(throughHook, Object.fromEntries(entries));
}
