import { compileFunction } from "node:vm";
import ts from "typescript";
import { conditions } from "./syntax.js";

/** The values that a case can name, such as an example's functions. */
export type Scope = Readonly<Record<string, unknown>>;

export type Outcome = { readonly when: string } & (
  { readonly result: unknown } | { readonly thrown: unknown }
);

/** Every way to set these conditions. */
function settingsOf(names: readonly string[]): Record<string, boolean>[] {
  return Array.from({ length: 2 ** names.length }, (_, bits) =>
    Object.fromEntries(names.map((name, at) => [name, (bits >> at) % 2 === 1])),
  );
}

/** Runs statements that declare `result`, under each setting of their conditions. */
export async function outcomesOf(
  statements: string,
  scope: Scope,
): Promise<Outcome[]> {
  const body = ts.transpile(
    `"use strict"; return (async () => { ${statements}\n return { result }; })();`,
    { target: ts.ScriptTarget.ES2022 },
  );
  const used = conditions.filter((name) => statements.includes(name));
  const run = compileFunction(body, [...Object.keys(scope), ...used]) as (
    ...values: unknown[]
  ) => Promise<{ result: unknown }>;

  const outcomes: Outcome[] = [];
  for (const setting of settingsOf(used)) {
    const when = JSON.stringify(setting).replaceAll('"', "");
    try {
      const values = [...Object.values(scope), ...Object.values(setting)];
      outcomes.push({ when, ...(await run(...values)) });
    } catch (thrown) {
      outcomes.push({ when, thrown });
    }
  }
  return outcomes;
}
