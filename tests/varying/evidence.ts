import type { Outcome } from "./run.js";

/** What the statements of `evidenceOf` need. */
export const helpers = `
declare const aFunction: (...args: any[]) => never;
declare function aPromiseOf<Value>(value: Value): Promise<Value>;
type At<Type, Key> = unknown extends Type ? Type : Type extends unknown ? Type[Key & keyof Type] : never;
type Item<Type> = unknown extends Type ? Type : Type extends readonly (infer Each)[] ? Each : never;
type Known<Type, Stranger> = [Type] extends [never] ? { missing: true } : [Stranger] extends [Type] ? { vague: Type } : true;`;

/** A real value as an expression, and a check on the type of each place in it. */
interface Printed {
  readonly text: string;
  readonly checks: readonly string[];
}

function joined(
  open: string,
  parts: readonly Printed[],
  close: string,
  place: string,
): Printed {
  return {
    text: open + parts.map(({ text }) => text).join(", ") + close,
    // An empty object may be typed `{}`. Any other fails by its missing keys.
    checks: [
      `Known<${place}, unknown>`,
      ...parts.flatMap(({ checks }) => checks),
    ],
  };
}

function leafText(value: unknown): string {
  if (typeof value === "function") return "aFunction";
  if (value instanceof Date) return "new Date(0)";
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "bigint") return `${value.toString()}n`;
  if (typeof value === "number" || typeof value === "boolean") {
    return String(value);
  }
  if (value === null) return "null";
  if (value === undefined) return "undefined";
  throw new TypeError(
    "A result may hold primitives, dates, functions, promises, arrays and plain objects.",
  );
}

function isPlain(value: unknown): value is object {
  return (
    typeof value === "object" &&
    value !== null &&
    [null, Object.prototype].includes(Object.getPrototypeOf(value) as object)
  );
}

async function print(value: unknown, place: string): Promise<Printed> {
  if (value instanceof Promise) {
    const settled = await print(await value, `Awaited<${place}>`);
    return joined("aPromiseOf(", [settled], ")", place);
  }
  if (Array.isArray(value)) {
    const elements = value.map((each) => print(each, `Item<${place}>`));
    return joined("[", await Promise.all(elements), "]", place);
  }
  if (!isPlain(value))
    return { text: leafText(value), checks: [`Known<${place}, symbol>`] };
  const members = Object.entries(value).map(async ([name, each]) => {
    const key = JSON.stringify(name);
    const names = /^\d+$/.test(name) ? `${key} | ${name}` : key;
    const { text, checks } = await print(each, `At<${place}, ${names}>`);
    return { text: `${key}: ${text}`, checks };
  });
  return joined("{ ", await Promise.all(members), " }", place);
}

/**
 * Statements that compile only if no run threw, each real result fits the type
 * of `result`, and that type knows every part of each: `any`, `unknown` and
 * `{}` fit all, and so prove nothing.
 */
export async function evidenceOf(
  outcomes: readonly Outcome[],
): Promise<string> {
  const claims = new Map<string, string>();
  const checks = new Set<string>();
  for (const outcome of outcomes) {
    if ("thrown" in outcome) {
      const message = JSON.stringify(`Threw ${String(outcome.thrown)}`);
      claims.set(`${message} satisfies never;`, outcome.when);
      continue;
    }
    const printed = await print(outcome.result, "Result");
    claims.set(`(${printed.text}) satisfies Result;`, outcome.when);
    for (const check of printed.checks) checks.add(check);
  }
  return [
    "type Result = typeof result;",
    ...Array.from(claims, ([claim, when]) => `${claim} // ${when}`),
    ...Array.from(checks, (check) => `true satisfies ${check};`),
  ].join("\n");
}
