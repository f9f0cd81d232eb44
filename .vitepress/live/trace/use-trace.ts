import { onUnmounted, shallowReactive, watch, type ShallowReactive } from "vue";
import type { Cost, Origin, Path, Step } from "../../../tools/trace/step.js";
import { CompilerFailure } from "../editor/compiler.js";
import type { Subject } from "../worker/service.js";
import type { Row } from "./outline.js";
import { remoteTrace, type RemoteTrace } from "./remote.js";
import { Walk, type Move, type Place } from "./walk.js";

/** All that the panel shows. */
export interface View {
  rows: readonly Row[];
  /** The current step. Its values are whole once the reader has unfolded them. */
  step: Step | undefined;
  /** The moves that lead somewhere. */
  moves: readonly Move[];
  /** Set while the current step is the answer to "Where did this come from?". */
  origin: Origin | undefined;
  cost: Cost | undefined;
  /** Why the last request came to nothing. */
  failure: string;
  /** How many requests are under way. */
  pending: number;
}

export interface Trace {
  readonly view: Readonly<ShallowReactive<View>>;
  /** Does `work` after all earlier work, so that quick key presses all count. */
  readonly act: (work: (walk: Walk) => Promise<void>) => void;
  readonly showOrigin: () => void;
  readonly unfold: () => void;
}

const allMoves: readonly Move[] = ["in", "over", "out", "back"];

const nothingThere =
  "There is nothing to trace here. A trace starts at a type, a variable or a call.";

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
    cost: undefined,
    failure: "",
    pending: 0,
  });
  let place: Place = { current: start, open: [] };
  let controller = new AbortController();
  let queue = Promise.resolve();
  let live: { walk: Walk; remote: RemoteTrace } | undefined;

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

  function show(walk: Walk | undefined): void {
    view.rows = walk?.outline.rows() ?? [];
    view.moves = allMoves.filter((move) => walk?.targetOf(move));
    view.step = walk?.current;
    view.origin = undefined;
  }

  /** Only the reader's own moves change the place, so a half-typed edit does not lose it. */
  function moved(walk: Walk, origin?: Origin): void {
    if (walk !== live?.walk) return;
    ({ place } = walk);
    show(walk);
    view.origin = origin;
  }

  const act: Trace["act"] = (work) => {
    enqueue(async () => {
      if (!live) return;
      const { walk } = live;
      await work(walk);
      moved(walk);
    });
  };

  async function begin(next: Subject, signal: AbortSignal): Promise<void> {
    const remote = remoteTrace(next, signal);
    live = undefined;
    try {
      const walk = await Walk.start(remote, place);
      signal.throwIfAborted();
      live = walk && { walk, remote };
    } finally {
      // Until here the last trace stays in sight, so that typing does not flicker.
      if (!signal.aborted) show(live?.walk);
    }
    view.cost = undefined;
    if (!live) {
      view.failure = nothingThere;
      return;
    }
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
        const { walk, remote } = live;
        const origin = await remote.origin(walk.current.path);
        if (!origin) return;
        await walk.goTo(origin.path);
        moved(walk, origin);
      });
    },
    unfold() {
      enqueue(async () => {
        const whole = await live?.remote.unfolded(live.walk.current.path);
        if (live && whole) view.step = whole;
      });
    },
  };
}
