import type { Step } from "../../../tools/trace/step.js";
import type { Tracer } from "../../../tools/trace/tracer.js";

/** A step, with the first of its children. `childCount` says how many it has in all. */
export interface Outline extends Step {
  readonly children: Outline[];
}

export interface Bounds {
  readonly steps: number;
  readonly depth: number;
  /** The steps that are shown, but not opened. */
  readonly isFolded?: (step: Step) => boolean;
}

export interface Outlined {
  readonly root: Outline;
  readonly shown: number;
  /** The children of shown steps that are not shown. What is below them is not known. */
  readonly leftOut: number;
}

/** A step gets this many children before any other step has to go without. */
const page = 20;

function isChained({ kind, role }: Step): boolean {
  return kind === "conditional" && role === "result";
}

/** A definition's chain of tests is printed as a list, and not ever deeper. */
export function isBranch(parent: Step, child: Step): boolean {
  return isChained(parent) && child.role === "result";
}

/** Opens a trace level by level, so that what is left out is the finest detail. */
export function outlineOf(
  tracer: Tracer,
  start: Step,
  bounds: Bounds,
): Outlined {
  type Task = readonly [outline: Outline, level: number];
  const root: Outline = { ...start, children: [] };
  const all = [root];
  const firstPages: Task[] = [[root, 0]];
  const laterPages: Task[] = [];

  function open([outline, level]: Task): void {
    const { path, children, childCount, limit } = outline;
    // Below a TS2589, the rounds that its step lists are all that is sound.
    if (limit && outline !== root) return;
    if (outline !== root && bounds.isFolded?.(outline)) return;
    const room = Math.min(page, bounds.steps - all.length);
    const isAtDepth = level >= bounds.depth;
    if (isAtDepth && !isChained(outline)) return;
    for (const step of tracer.children(path, children.length, room)) {
      const isLevel = isBranch(outline, step);
      if (isAtDepth && !isLevel) continue;
      const child = { ...step, children: [] };
      children.push(child);
      all.push(child);
      // A test says little without its branch, and so does a loop without its rows.
      const task = [child, isLevel ? level : level + 1] as const;
      if (isLevel || step.kind === "loop") firstPages.unshift(task);
      else firstPages.push(task);
    }
    if (!isAtDepth && children.length < childCount)
      laterPages.push([outline, level]);
  }

  while (all.length < bounds.steps) {
    const task = firstPages.shift() ?? laterPages.shift();
    if (!task) break;
    open(task);
  }
  const leftOut = all.reduce(
    (sum, { childCount, children }) => sum + childCount - children.length,
    0,
  );
  return { root, shown: all.length, leftOut };
}
