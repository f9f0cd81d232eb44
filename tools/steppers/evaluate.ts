import ts from "typescript";
import type { Preset } from "../../steppers/stepper.js";
import { diagnosticsIn, type Diagnostic } from "../compiler/diagnostic.js";
import { readFlags } from "../compiler/flags.js";
import type { Span } from "../compiler/notation.js";
import { layOutType } from "../compiler/print.js";
import { nodesOf, parse, topLevelNames } from "../compiler/syntax.js";
import type { Compile } from "../compiler/workspace.js";

/** All that evaluating a stepper takes, as plain data for the browser. */
export interface Walk {
  readonly type: string;
  readonly parameters: readonly string[];
  readonly expressions: readonly string[];
  /** The shipped type and all that it depends on, as one module. */
  readonly module: string;
}

export type Input = Pick<Preset, "setup" | "inputs">;

/** The compiler's value at one step, or its error. A skipped step has no text. */
export type StepValue =
  { readonly text: string | undefined } | { readonly error: string };

const skipped = '"~skipped"';

/** An expression for a step that is skipped unless the test `when` passes. */
export function guarded(when: string, expression: string): string {
  // Where the test distributes, the step applies if any member passes it.
  const passes = `(${when} ? true : false)`;
  return `true extends ${passes} ? (${when} ? (${expression}) : never) : ${skipped}`;
}

export interface Evaluation {
  /** What is wrong with the input. If anything is, there are no values. */
  readonly errors: readonly string[];
  readonly values: readonly StepValue[];
  /** Whether the last step's value is identical to the shipped type's result. */
  readonly endsInResult: boolean;
}

const namesIn = (text: string): string[] => topLevelNames(parse(text));

/** `[T][0]` is `T` without the alias's name, so values print in full. */
const bind = (name: string, type: string): string =>
  `export type ${name} = [\n${type}\n][0];\n`;

/** The input's own module. Its names hide the shipped ones, and clash with none. */
function inputParts(
  { module, parameters }: Walk,
  { setup = "", inputs }: Input,
): { label: string; text: string }[] {
  const own = new Set([...parameters, ...namesIn(setup)]);
  const imported = namesIn(module)
    .filter((name) => !own.has(name))
    .map((name) => `$${name} as ${name}`);
  const imports = `import type { ${imported.join(", ")} } from "./steps.js";`;
  return [
    { label: "Declarations", text: `${imports}\n${setup}\n;` },
    ...parameters.map((name) => ({
      label: name,
      // A parameter is bound in a scope of its own, where it may be given a
      // declared type of the same name.
      text:
        bind(`$${name}`, inputs[name] ?? "") +
        (namesIn(setup).includes(name) ? "" : `type ${name} = $${name};\n`),
    })),
  ];
}

function stepsModule({ type, module, parameters, expressions }: Walk): string {
  const exported = namesIn(module).map((name) => `${name} as $${name}`);
  const same = (name: string): string => `(<T>() => T extends ${name} ? 1 : 2)`;
  return `${module}
export type { ${exported.join(", ")} };
namespace Steps {
${parameters.map((name) => `type ${name} = import("./input.js").$${name};`).join("\n")}
${expressions.map((expression, index) => bind(`$${index}`, expression)).join("")}
${bind("$result", `${type}<${parameters.join(", ")}>`)}
${bind("$same", `${same(`$${expressions.length - 1}`)} extends ${same("$result")} ? true : false`)}
}`;
}

function isOneType(text: string): boolean {
  const [tuple] = nodesOf(parse(`type T = [\n${text}\n];`)).filter(
    ts.isTupleTypeNode,
  );
  return tuple?.elements.length === 1;
}

function labelled(
  parts: readonly { label: string; text: string }[],
  { from, message }: Diagnostic & Span,
): string {
  let end = 0;
  const part = parts.find(({ text }) => from < (end += text.length));
  return `${(part ?? parts.at(-1))?.label ?? ""}: ${message}`;
}

/** Has the compiler evaluate every step for one input. */
export function evaluate(
  compile: Compile,
  walk: Walk,
  input: Input,
): Evaluation {
  const refuse = (errors: string[]): Evaluation => ({
    errors,
    values: [],
    endsInResult: false,
  });
  const malformed = walk.parameters.filter(
    (name) => !isOneType(input.inputs[name] ?? ""),
  );
  if (malformed.length > 0) {
    return refuse(malformed.map((name) => `${name}: Write one type.`));
  }

  const parts = inputParts(walk, input);
  const text = parts.map((part) => part.text).join("");
  const flags = readFlags(text);
  const { program, fileOf } = compile(
    { "input.ts": text, "steps.ts": stepsModule(walk) },
    flags.options,
  );
  const inInput = [
    ...flags.diagnostics,
    ...diagnosticsIn(program, fileOf("input.ts")),
  ];
  if (inInput.length > 0) {
    return refuse(inInput.map((found) => labelled(parts, found)));
  }

  const steps = fileOf("steps.ts");
  const diagnostics = diagnosticsIn(program, steps);
  const aliases = nodesOf(steps).filter(ts.isTypeAliasDeclaration);
  const checker = program.getTypeChecker();
  const valueOf = (name: string): StepValue => {
    const alias = aliases.find((node) => node.name.text === name);
    if (!alias) return { error: "This step's expression is not a type." };
    const found = diagnostics.find(
      ({ from }) => alias.pos <= from && from < alias.end,
    );
    if (found) return { error: found.message };
    const text = layOutType(checker, checker.getTypeFromTypeNode(alias.type));
    return { text: text === skipped ? undefined : text };
  };
  const result = valueOf("$result");
  if ("error" in result) return refuse([`${walk.type}: ${result.error}`]);
  const same = valueOf("$same");
  return {
    errors: [],
    values: walk.expressions.map((_, index) => valueOf(`$${index}`)),
    endsInResult: "text" in same && same.text === "true",
  };
}
