import type ts from "typescript";
import { costOf } from "./cost.js";
import { describe } from "./describe.js";
import { originOf } from "./origin.js";
import { nodeOf, rootPlace } from "./root.js";
import { Session } from "./session.js";
import { Site } from "./site.js";
import type { Cost, Origin, Path, Step, Target } from "./step.js";

export interface Options {
  /** The length at which a value is folded. `Infinity` folds none. */
  readonly foldAt?: number;
}

/** One type's trace, which is evaluated as it is opened. */
export class Tracer {
  private counted: Cost | undefined;

  constructor(
    readonly root: Site,
    private readonly count: () => Cost,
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

  /** Where the value at `path` came from, if it is `never` or `any`. */
  origin(path: Path): Origin | undefined {
    const site = this.siteAt(path);
    return site && originOf(site);
  }

  /** The whole text of a folded value. */
  unfold(fold: number): string | undefined {
    return this.root.work(() => this.root.session.values.unfold(fold));
  }

  cost(): Cost {
    return (this.counted ??= this.count());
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
  { foldAt = 160 }: Options = {},
): Tracer | undefined {
  const session = new Session(program, foldAt);
  session.check(file);
  const node = nodeOf(session.checker, file, target);
  const place = node && rootPlace(session, node);
  if (!place) return undefined;
  const root = new Site(session, undefined, place);
  return new Tracer(root, () =>
    costOf(program, node, (fresh) => rootPlace(fresh, node)),
  );
}
