import { parseArgs, type ParseArgsConfig } from "node:util";
import { didYouMean } from "./nearest.js";

type Options = NonNullable<ParseArgsConfig["options"]>;

export const flag = { type: "boolean" } as const;
export const text = { type: "string" } as const;

const help = { help: { ...flag, short: "h" } } as const;

type Arguments<Own extends Options> = ReturnType<
  typeof parseArgs<{ options: Own & typeof help; allowPositionals: true }>
>;

/** Reads the arguments of any command. Each has `--help` beside its `own` options. */
export function readArguments<const Own extends Options>(
  given: readonly string[],
  own: Own,
): Arguments<Own> {
  const args = [...given];
  const options = { ...own, ...help };
  const { tokens } = parseArgs({
    args,
    options,
    strict: false,
    tokens: true,
  });
  for (const token of tokens) {
    if (token.kind !== "option" || Object.hasOwn(options, token.name)) continue;
    // Node's own message advises making a name of the option.
    const known = Object.keys(options).map((name) => `--${name}`);
    const advice = didYouMean(token.rawName, known);
    throw new Error(`There is no option ${token.rawName}.${advice}`);
  }
  return parseArgs({ args, options, allowPositionals: true });
}

export function wholeNumber(
  name: string,
  given: string,
  least: number,
): number {
  if (/^\d+$/.test(given) && Number(given) >= least) return Number(given);
  throw new Error(
    `--${name} takes a whole number from ${least} up, not "${given}".`,
  );
}
