import { computed, onUnmounted, ref, type ComputedRef, type Ref } from "vue";
import { askCompiler, CompilerFailure, type Question } from "./compiler.js";

export type Phase = "loading" | "checking" | "ready" | "failed";

export interface Latest {
  readonly phase: Ref<Phase>;
  /** What to tell the reader in place of an answer, if anything. */
  readonly message: ComputedRef<string | undefined>;
  /** Asks once typing pauses, and forgets any earlier question. */
  readonly ask: <Answer>(
    question: Omit<Question<Answer>, "signal">,
    use: (answer: Answer | undefined) => void,
  ) => void;
}

const pauseMs = 90;
/** A quicker answer replaces the last one with no "Checking" between them. */
const slowMs = 500;

/** Keeps one answer of the compiler in step with what the reader types. */
export function useLatest(): Latest {
  const phase = ref<Phase>("loading");
  const failure = ref("");
  const isSlow = ref(false);
  let controller: AbortController | undefined;
  onUnmounted(() => controller?.abort());

  const ask: Latest["ask"] = (question, use) => {
    const delay = controller ? pauseMs : 0;
    controller?.abort();
    const { signal } = (controller = new AbortController());
    if (phase.value !== "loading") {
      isSlow.value ||= phase.value === "failed";
      phase.value = "checking";
    }
    const settle = (next: Phase, answer?: Parameters<typeof use>[0]): void => {
      if (signal.aborted) return;
      phase.value = next;
      isSlow.value = false;
      use(answer);
    };
    setTimeout(() => {
      if (!signal.aborted && phase.value === "checking") isSlow.value = true;
    }, slowMs);
    setTimeout(() => {
      askCompiler({ ...question, signal }).then(
        (answer) => {
          settle("ready", answer);
        },
        (error: unknown) => {
          if (error instanceof CompilerFailure) failure.value = error.message;
          settle("failed");
        },
      );
    }, delay);
  };

  const message = computed(() => {
    if (phase.value === "loading") return "Loading the compiler…";
    if (phase.value === "failed") return failure.value;
    return isSlow.value ? "Checking…" : undefined;
  });
  return { phase, message, ask };
}
