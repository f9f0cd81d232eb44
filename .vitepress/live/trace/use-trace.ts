import { onUnmounted, shallowReactive, watch, type ShallowReactive } from "vue";
import type {
  Cost,
  Finding,
  Origin,
  Path,
  Step,
} from "../../../tools/trace/step.js";
import { CompilerFailure } from "../editor/compiler.js";
import type { Subject } from "../worker/service.js";
import type { Row } from "./outline.js";
import { remoteTrace, type RemoteTrace } from "./remote.js";
import { Cursor, type Move, type Place } from "./cursor.js";

/** All that the panel shows. */
export interface View {
  rows: readonly Row[];
  /** The current step. Its values are whole once the reader has unfolded them. */
  step: Step | undefined;
  /** The moves that lead somewhere. */
  moves: readonly Move[];
  /** Set while the current step is the answer to "Where did this come from?". */
  origin: Origin | undefined;
  /** Why the first step has its value. */
  answer: readonly Finding[];
  cost: Cost | undefined;
  /** That of the reader's whole text, once they have asked for it. */
  fileCost: Cost | undefined;
  /** Why the last request came to nothing. */
  failure: string;
  /** How many requests are under way. */
  pending: number;
}

export interface Trace {
  readonly view: Readonly<ShallowReactive<View>>;
  /** Does `work` after all earlier work, so that quick key presses all count. */
  readonly act: (work: (cursor: Cursor) => Promise<void>) => void;
  readonly showOrigin: () => void;
  readonly showFileCost: () => void;
  readonly unfold: () => void;
}

const allMoves: readonly Move[] = ["in", "over", "out", "back"];

const nothingThere =
  "There is nothing to trace here. A trace starts at a type, a variable or a call.";

const noErrorThere = "There is no error to trace here.";

/** Keeps a trace of `subject`. When that changes, the reader keeps their place. */
export function useTrace(
  subject: () => Subject | undefined,
  start: Path,
): Trace {
  const view = shallowReactive<View>({
    rows: [],
    step: undefined,
    moves: [],
    origin: undefined,
    answer: [],
    cost: undefined,
    fileCost: undefined,
    failure: "",
    pending: 0,
  });
  let place: Place = { current: start, open: [] };
  let controller = new AbortController();
  let queue = Promise.resolve();
  let live: { cursor: Cursor; remote: RemoteTrace } | undefined;

  function enqueue(work: () => Promise<void>): void {
    const { signal } = controller;
    view.pending++;
    queue = queue
      .then(() => {
        signal.throwIfAborted();
        view.failure = "";
        return work();
      })
      .catch((error: unknown) => {
        if (!signal.aborted) fail(error);
      })
      .finally(() => view.pending--);
  }

  function fail(error: unknown): void {
    view.failure =
      error instanceof CompilerFailure
        ? error.message
        : `The trace failed. ${String(error)}`;
  }

  function show(cursor: Cursor | undefined): void {
    view.rows = cursor?.outline.rows() ?? [];
    view.moves = allMoves.filter((move) => cursor?.targetOf(move));
    view.step = cursor?.current;
    if (!cursor) view.answer = [];
    view.origin = undefined;
  }

  /** Only the reader's own moves change the place, so a half-typed edit does not lose it. */
  function moved(cursor: Cursor, origin?: Origin): void {
    if (cursor !== live?.cursor) return;
    ({ place } = cursor);
    show(cursor);
    view.origin = origin;
  }

  const act: Trace["act"] = (work) => {
    enqueue(async () => {
      if (!live) return;
      const { cursor } = live;
      await work(cursor);
      moved(cursor);
    });
  };

  async function begin(next: Subject, signal: AbortSignal): Promise<void> {
    const remote = remoteTrace(next, signal);
    live = undefined;
    try {
      const cursor = await Cursor.start(remote, place);
      signal.throwIfAborted();
      live = cursor && { cursor, remote };
    } finally {
      // Until here the last trace stays in sight, so that typing does not flicker.
      if (!signal.aborted) show(live?.cursor);
    }
    view.cost = view.fileCost = undefined;
    if (!live) {
      view.failure = "error" in next.aim ? noErrorThere : nothingThere;
      return;
    }
    // The steps are in sight by now, so a slow answer does not hold them up.
    const answer = await remote.answer().catch((error: unknown) => {
      if (!signal.aborted) view.answer = [];
      throw error;
    });
    signal.throwIfAborted();
    view.answer = answer;
    remote.cost().then(
      (cost) => {
        if (!signal.aborted) view.cost = cost;
      },
      (error: unknown) => {
        if (!signal.aborted) fail(error);
      },
    );
  }

  watch(
    subject,
    (next) => {
      controller.abort();
      const { signal } = (controller = new AbortController());
      if (next) {
        enqueue(() => begin(next, signal));
        return;
      }
      live = undefined;
      view.failure = "";
      show(undefined);
    },
    { immediate: true },
  );
  onUnmounted(() => {
    controller.abort();
  });

  return {
    view,
    act,
    showOrigin() {
      enqueue(async () => {
        if (!live) return;
        const { cursor, remote } = live;
        const origin = await remote.origin(cursor.current.path);
        if (!origin) return;
        await cursor.goTo(origin.path);
        moved(cursor, origin);
      });
    },
    showFileCost() {
      enqueue(async () => {
        view.fileCost = await live?.remote.fileCost();
      });
    },
    unfold() {
      enqueue(async () => {
        const whole = await live?.remote.unfolded(live.cursor.current.path);
        if (live && whole) view.step = whole;
      });
    },
  };
}
