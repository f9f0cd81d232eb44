import ts from "typescript";
import { compileOnDisk } from "../../tools/compiler/disk.js";
import { printType } from "../../tools/compiler/print.js";
import type { Sources } from "../../tools/compiler/workspace.js";
import { describe } from "../../tools/trace/describe.js";
import type { Checker } from "../../tools/trace/internals.js";
import { nodeOf } from "../../tools/trace/root.js";
import type { Site } from "../../tools/trace/site.js";
import type { Step, Target } from "../../tools/trace/step.js";
import { useAt } from "../../tools/trace/steps/alias.js";
import { openTrace } from "../../tools/trace/tracer.js";
import { compileForTracing } from "./support.js";

export interface Claim {
  readonly file: string;
  readonly target: Exclude<Target, { error: number }>;
}

export interface Proof {
  readonly faults: string[];
  steps: number;
  /** How many conditionals were held to their branches. */
  branches: number;
  /** The traces that had more steps than were opened. */
  readonly cut: string[];
  /** The traces whose file has a type error. */
  readonly erring: string[];
}

/** Members of the compiler that it has, but does not declare. */
const unmodified = ts as unknown as {
  createTypeChecker(program: ts.Program): Checker;
};
interface Unions {
  getUnionType(types: readonly ts.Type[]): ts.Type;
}

/** What a new checker of the unmodified compiler gives, once it has checked the file. */
function trueValue(
  program: ts.Program,
  file: ts.SourceFile,
  target: Claim["target"],
): string {
  const checker = unmodified.createTypeChecker(program);
  checker.getDiagnostics(file);
  const node = nodeOf(checker, file, target);
  return node ? printType(checker, checker.getTypeAtLocation(node)) : "nothing";
}

/** What a step's children say that its value is, if they say. */
function impliedBy(site: Site, { kind, key }: Step): ts.Type | undefined {
  const { checker } = site.session;
  const [returned, another] = site.parts.filter(
    ({ place }) =>
      kind === "call" && /^returns$|would return$/.test(String(place.caption)),
  );
  const result =
    site.parts.find(({ place }) => place.role === "result") ??
    (another ? undefined : returned);
  if (result) return result.type;
  const members = site.parts.filter(({ place }) => place.role === "member");
  const join = (types: ts.Type[]): ts.Type =>
    (checker as unknown as Unions).getUnionType(types);
  if (members.length > 0 || kind === "distribution") {
    return join(members.map(({ type }) => type));
  }
  const value =
    key && site.parts.find(({ place }) => place.caption === "value");
  return value?.type;
}

function agrees(site: Site, step: Step, implied: ts.Type): boolean {
  const { checker, internals } = site.session;
  // A key's `?` or `-?` adds or removes `undefined`.
  const settled = (type: ts.Type): ts.Type => {
    const reduced = internals.getReducedType(type);
    if (!step.key) return reduced;
    return (checker as unknown as Unions).getUnionType([
      reduced,
      checker.getUndefinedType(),
    ]);
  };
  const [one, other] = [settled(site.type), settled(implied)];
  return (
    internals.isTypeIdenticalTo(one, other) ||
    printType(checker, one) === printType(checker, other)
  );
}

/** Whether a loop above a tail call has a round that starts with it. */
function isContinued(next: Site): boolean {
  return [...next.ancestors()].some(
    (round) =>
      round.shape.kind === "round" &&
      round.parent?.parts[round.parent.parts.indexOf(round) + 1]?.place.node ===
        next.place.node,
  );
}

function faultsAt(site: Site, step: Step): string[] {
  const { values } = site.session;
  const implied = impliedBy(site, step);
  const { test, explanation, label, source } = step;
  const shown = site.children.flatMap(({ place }) =>
    place.caption === "then" || place.caption === "else" ? [place.caption] : [],
  );
  const due = { true: "then", false: "else", both: "then,else", neither: "" };
  return [
    implied &&
      !agrees(site, step, implied) &&
      `is ${step.value.text}, but its children give ${values.of(implied).text}`,
    test &&
      shown.join() !== due[test.branch] &&
      "shows another branch than it took",
    step.kind === "next" && !isContinued(site) && "leads to no round",
    test?.branch === "false" && test.reason.length === 0 && "gives no reason",
    test?.branch === "neither" &&
      !step.deferredOn &&
      !step.value.is &&
      "waits for nothing",
    !(explanation && label && source.text.slice(source.from, source.to)) &&
      "lacks its words",
  ].filter((fault) => typeof fault === "string");
}

/** Tells the uses of an alias whose body need not be opened again: same arguments, same value. */
function repeats(): (site: Site) => boolean {
  const seen = new Set<string>();
  const ids = new Map<object, number>();
  const idOf = (thing: object): number =>
    ids.get(thing) ?? ids.set(thing, ids.size).size - 1;
  return (site) => {
    const use = site.shape.kind === "alias" && useAt(site);
    if (!use) return false;
    const key = [use.symbol, site.type, ...use.values()].map(idOf).join();
    return seen.size === seen.add(key).size;
  };
}

/** Traces each claim, and holds each step to its children, and the root to the real compiler. */
export function prove(
  sources: Sources,
  options: ts.CompilerOptions,
  claims: readonly Claim[],
  mostSteps: number,
): Proof {
  const plain = compileOnDisk(sources, options);
  const traced = compileForTracing(sources, options);
  const proof: Proof = {
    faults: [],
    steps: 0,
    branches: 0,
    cut: [],
    erring: [],
  };
  for (const { file, target } of claims) {
    const name = `${file} ${JSON.stringify(target)}`;
    const tracer = openTrace(traced.program, traced.fileOf(file), target);
    const value = tracer?.step([])?.value;
    if (!tracer || !value) {
      proof.faults.push(`${name} has no trace`);
      continue;
    }
    const shown =
      value.fold === undefined ? value.text : tracer.unfold(value.fold);
    const truth = trueValue(plain.program, plain.fileOf(file), target);
    if (shown !== truth)
      proof.faults.push(`${name} is ${truth}, but shows ${String(shown)}`);

    const sites = [tracer.root];
    const isProven = repeats();
    let isCut = false;
    for (const site of sites) {
      const step = describe(site, []);
      // Values below a TS2589 depend on where the compiler happened to stop.
      if (step.limit) continue;
      const faults = site.work(() => faultsAt(site, step));
      proof.faults.push(
        ...faults.map(
          (fault) =>
            `${name} at ${site.path.join(".")}: ${step.label} ${fault}`,
        ),
      );
      if (step.test && step.test.branch !== "neither") proof.branches++;
      const children = isProven(site)
        ? site.children.filter(({ place }) => place.role !== "result")
        : site.children;
      const room = mostSteps - sites.length;
      isCut ||= children.length > room;
      sites.push(...children.slice(0, room));
    }
    proof.steps += sites.length;
    if (isCut) proof.cut.push(name);
    if (tracer.root.session.errors.length > 0) proof.erring.push(name);
  }
  return proof;
}
