import type ts from "typescript";
import { answerOf } from "./answer/answer.js";
import { costOf } from "./cost.js";
import { describe } from "./describe.js";
import { errorsTouching } from "./errors/touching.js";
import { originOf } from "./origin/origin.js";
import { rootOf } from "./root.js";
import { Session } from "./session.js";
import { Site } from "./site.js";
import type { Cost, Finding, Origin, Path, Step, Target } from "./step.js";

export interface Options {
  /** The length at which a value is folded. `Infinity` folds none. */
  readonly foldAt?: number;
  /** How many steps the search for an origin may visit. */
  readonly mostSearched?: number;
}

/** One type's trace, which is evaluated as it is opened. */
export class Tracer {
  private counted: Cost | undefined;

  constructor(
    readonly root: Site,
    private readonly program: ts.Program,
    private readonly node: ts.Node,
  ) {}

  /** The step at `path`, if there is one. The root's path is empty. */
  step(path: Path): Step | undefined {
    const site = this.siteAt(path);
    return site && describe(site, path);
  }

  /** One page of a step's children. */
  children(path: Path, from = 0, count = 50): Step[] {
    return (this.siteAt(path)?.children ?? [])
      .slice(from, from + count)
      .map((child, index) => describe(child, [...path, from + index]));
  }

  /** Why the step at `path` has its value, in a few sentences. */
  answer(path: Path = []): Finding[] {
    const site = this.siteAt(path);
    return site ? answerOf(site) : [];
  }

  /** The errors of the file that lie in the traced code, or in what it rests on. */
  errors(): ts.Diagnostic[] {
    const { checker, errors } = this.root.session;
    const syntax = this.program.getSyntacticDiagnostics(
      this.node.getSourceFile(),
    );
    return errorsTouching(checker, [...syntax, ...errors], this.node);
  }

  /** Where the value at `path` came from, if the step `is` or `holds` an `Extreme`. */
  origin(path: Path): Origin | undefined {
    const site = this.siteAt(path);
    return site && originOf(site);
  }

  /** The whole text of a folded value. */
  unfold(fold: number): string | undefined {
    return this.root.work(() => this.root.session.values.unfold(fold));
  }

  cost(): Cost {
    return (this.counted ??= costOf(this.program, this.node));
  }

  private siteAt(path: Path): Site | undefined {
    return path.reduce<Site | undefined>(
      (site, index) => site?.children[index],
      this.root,
    );
  }
}

/**
 * Starts a trace in a program of the patched compiler, if there is a type at the
 * target. The program's own checker is asked nothing, so its answers stay the same.
 */
export function openTrace(
  program: ts.Program,
  file: ts.SourceFile,
  target: Target,
  { foldAt = 160, mostSearched }: Options = {},
): Tracer | undefined {
  const session = new Session(program, foldAt);
  session.mostSearched = mostSearched;
  session.check(file);
  const root = rootOf(session, file, target);
  if (!root) return undefined;
  return new Tracer(
    new Site(session, undefined, root.place),
    program,
    root.node,
  );
}
