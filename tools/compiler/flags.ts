import ts from "typescript";
import { didYouMean } from "../command/nearest.js";
import { DiagnosticError, type Diagnostic } from "./diagnostic.js";
import { readLines, type Flag, type Line, type Span } from "./notation.js";
import { defaultOptions } from "./options.js";

/** The compiler's own description of an option. It has no public one. */
interface Option {
  readonly name: string;
  readonly type: string | ReadonlyMap<string, string | number>;
  readonly element?: Option;
}

const { optionDeclarations } = ts as unknown as {
  optionDeclarations: readonly Option[];
};

const booleans = new Map([
  ["true", true],
  ["false", false],
]);

function valueOf(option: Option, text: string, line: number): unknown {
  const { name, type, element } = option;
  if (element) {
    const parts = text.split(/[\s,]+/).filter(Boolean);
    return parts.map((part) => valueOf({ ...element, name }, part, line));
  }
  if (type === "string") return text;
  if (type === "number" && /^\d+$/.test(text)) return Number(text);
  const choices = type === "boolean" ? booleans : type;
  const known = new Map<string, unknown>(
    typeof choices === "string" ? [] : choices,
  );
  if (known.has(text.toLowerCase())) return known.get(text.toLowerCase());
  const message = `@${name} does not take "${text}".`;
  throw new DiagnosticError(line, message + didYouMean(text, known.keys()));
}

/** What one flag sets. `@errors` is for the page's checker, and sets nothing. */
function settingOf(flag: Flag, line: number): object | undefined {
  const { name, value, lacksColon } = flag;
  const option = optionDeclarations.find(
    (known) => known.name.toLowerCase() === name.toLowerCase(),
  );
  if (!option) {
    if (name === "errors" || lacksColon) return undefined;
    const names = [...optionDeclarations.map((known) => known.name), "errors"];
    const message = `Unknown flag @${name}.${didYouMean(name, names)}`;
    throw new DiagnosticError(line, message);
  }
  if (lacksColon || (value === undefined && option.type !== "boolean")) {
    const form = `\`// @${option.name}: ${value ?? "value"}\``;
    throw new DiagnosticError(line, `Write this flag as ${form}.`);
  }
  return { [option.name]: valueOf(option, value ?? "true", line) };
}

export interface Flags {
  /** The default options, under the flags that were understood. */
  readonly options: ts.CompilerOptions;
  /** The lines that set an option. */
  readonly applied: readonly Line[];
  /** One for each flag that was not understood. */
  readonly diagnostics: readonly (Diagnostic & Span)[];
}

export const onLine = (
  { from, to, line }: Line,
  message: string,
): Diagnostic & Span => ({ from, to, line, message });

export function readFlags(code: string): Flags {
  const options = { ...defaultOptions };
  const applied: Line[] = [];
  const diagnostics: (Diagnostic & Span)[] = [];
  for (const line of readLines(code)) {
    try {
      const setting = line.flag && settingOf(line.flag, line.line);
      if (setting) applied.push(line);
      Object.assign(options, setting);
    } catch (error) {
      if (!(error instanceof DiagnosticError)) throw error;
      diagnostics.push(onLine(line, error.message));
    }
  }
  return { options, applied, diagnostics };
}
