import type { Path, Step } from "../../../tools/trace/step.js";

/** Where an outline gets its steps. */
export interface Steps {
  step(path: Path): Promise<Step | undefined>;
  children(path: Path, from: number, count: number): Promise<Step[]>;
}

/** A line of the tree: a step, or a page of steps that is not fetched yet. */
export interface Row {
  readonly key: string;
  /** Of the step, or of the page's first step. */
  readonly path: Path;
  readonly parent: Step | undefined;
  readonly step: Step | undefined;
  readonly isOpen: boolean;
}

export const pageSize = 50;

export const keyOf = (path: Path): string => path.join(".");

/** The part of a trace that has been fetched, and which of its steps are open. */
export class Outline {
  private readonly fetched = new Map<string, Step>();
  private readonly opened = new Set<string>();

  constructor(
    private readonly steps: Steps,
    readonly root: Step,
  ) {
    this.fetched.set(keyOf([]), root);
  }

  at(path: Path): Step | undefined {
    return this.fetched.get(keyOf(path));
  }

  isOpen({ path }: Step): boolean {
    return this.opened.has(keyOf(path));
  }

  /** Opens `parent`, and gives one child. The page that holds it is fetched. */
  async open(parent: Step, index = 0): Promise<Step | undefined> {
    if (index >= parent.childCount) return undefined;
    const path = [...parent.path, index];
    if (!this.at(path)) {
      const from = index - (index % pageSize);
      const page = await this.steps.children(parent.path, from, pageSize);
      for (const step of page) this.fetched.set(keyOf(step.path), step);
    }
    this.opened.add(keyOf(parent.path));
    return this.at(path);
  }

  close({ path }: Step): void {
    this.opened.delete(keyOf(path));
  }

  /** Opens the way to `path`, and gives its step, or else the last on the way. */
  async reveal(path: Path): Promise<Step> {
    let step = this.root;
    for (const index of path) {
      const child = await this.open(step, index);
      if (!child) break;
      step = child;
    }
    return step;
  }

  /** The path of the step that follows `path` and all that is inside it. */
  after(path: Path): Path | undefined {
    const index = path.at(-1);
    if (index === undefined) return undefined;
    const above = path.slice(0, -1);
    const hasNext = index + 1 < (this.at(above)?.childCount ?? 0);
    return hasNext ? [...above, index + 1] : this.after(above);
  }

  /** What is in sight, from top to bottom. */
  rows(step: Step = this.root, parent?: Step): Row[] {
    const { path, childCount } = step;
    const isOpen = this.isOpen(step);
    const rows: Row[] = [{ key: keyOf(path), path, parent, step, isOpen }];
    const isMissing = (index: number): boolean =>
      index >= 0 && index < childCount && !this.at([...path, index]);
    for (let index = 0; isOpen && index < childCount;) {
      const own = [...path, index];
      const child = this.at(own);
      if (child) rows.push(...this.rows(child, step));
      // Of a run of missing pages, the first and the last are offered.
      else if (!isMissing(index - 1) || !isMissing(index + pageSize)) {
        rows.push({
          key: keyOf(own),
          path: own,
          parent: step,
          step: undefined,
          isOpen: false,
        });
      }
      index += child ? 1 : pageSize;
    }
    return rows;
  }
}
