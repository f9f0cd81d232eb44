import type { Path, Step } from "../../../tools/trace/step.js";
import { keyOf, Outline, pageSize, type Steps } from "./outline.js";

/** A debugger's four moves. */
export type Move = "in" | "over" | "out" | "back";

/** Where a reader stands in a trace. It carries over to the trace of changed code. */
export interface Place {
  readonly current: Path;
  readonly open: readonly Path[];
}

/** An alias that only names another tells nothing, so up to this many levels open at once. */
const mostFirstLevels = 3;

/** Where a reader is in one trace, and how they got there. */
export class Cursor {
  current: Step;
  private readonly visited: Path[] = [];

  private constructor(readonly outline: Outline) {
    this.current = outline.root;
  }

  /** Starts as near to `place` as the trace allows, if there is a trace. */
  static async start(steps: Steps, place: Place): Promise<Cursor | undefined> {
    const root = await steps.step([]);
    if (!root) return undefined;
    const cursor = new Cursor(new Outline(steps, root));
    const { outline } = cursor;
    let step: Step | undefined = root;
    for (let level = 0; step && level < mostFirstLevels; level++) {
      const first: Step | undefined = await outline.open(step);
      // A library's insides stay closed until they are asked for.
      step = step.childCount === 1 && !first?.library ? first : undefined;
    }
    for (const path of place.open) await outline.reveal([...path, 0]);
    cursor.current = await outline.reveal(place.current);
    return cursor;
  }

  get place(): Place {
    const open = this.outline.rows().filter(({ isOpen }) => isOpen);
    return { current: this.current.path, open: open.map(({ path }) => path) };
  }

  /** Where `move` leads, if anywhere. Stepping in, again and again, visits every step. */
  targetOf(move: Move): Path | undefined {
    const { path, childCount } = this.current;
    if (move === "back") return this.visited.at(-1);
    if (move === "out") return path.length > 0 ? path.slice(0, -1) : undefined;
    if (move === "in" && childCount > 0) return [...path, 0];
    return this.outline.after(path);
  }

  async move(move: Move): Promise<void> {
    const target = this.targetOf(move);
    if (!target) return;
    if (move !== "back") return this.goTo(target);
    this.current = await this.outline.reveal(target);
    this.visited.pop();
  }

  async goTo(path: Path): Promise<void> {
    const step = await this.outline.reveal(path);
    if (keyOf(step.path) === keyOf(this.current.path)) return;
    this.visited.push(this.current.path);
    this.current = step;
  }

  /** Goes to the row in sight that is `by` rows further down, or to the first or last. */
  async shift(by: number): Promise<void> {
    const rows = this.outline.rows();
    const index = rows.findIndex(({ step }) => step === this.current) + by;
    const row = rows[Math.max(0, Math.min(index, rows.length - 1))];
    if (!row) return;
    const { path, step, parent } = row;
    if (step || !parent || by === 1) return this.goTo(path);
    // A page that is reached in any way but from above is entered at its end.
    const end = Math.min((path.at(-1) ?? 0) + pageSize, parent.childCount);
    return this.goTo(path.with(-1, end - 1));
  }

  /** Opens the current step if it is closed, and the reverse. */
  async toggle(): Promise<void> {
    const { outline, current } = this;
    if (outline.isOpen(current)) outline.close(current);
    else await outline.open(current);
  }
}
