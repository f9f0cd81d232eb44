<script setup lang="ts">
import { isolateHistory } from "@codemirror/commands";
import type { EditorView, ViewUpdate } from "@codemirror/view";
import {
  computed,
  onMounted,
  onUnmounted,
  ref,
  shallowRef,
  useId,
  useTemplateRef,
  watch,
} from "vue";
import type { Checks } from "../../../tools/exercises/judge.js";
import type { Span } from "../../../tools/compiler/notation.js";
import { isTraceable } from "../../../tools/trace/errors/codes.js";
import { sizeLimit } from "../limits.js";
import { MarkedText } from "../panels/text.js";
import { TracePanel } from "../trace/lazy.js";
import type { Report, Subject } from "../worker/service.js";
import { createEditor, hideSetUp, showReport } from "./create-editor.js";
import { followQuery } from "./follow-query.js";
import type { EditorHandle, Traced } from "./handle.js";
import { useLatest } from "./use-latest.js";

const props = defineProps<{
  code: string;
  label: string;
  hidden?: readonly Span[];
  exercise?: Checks;
  /** Stands in the status line in place of the count of errors. */
  summary?: string;
}>();
const emit = defineEmits<{
  change: [code: string];
  /** Without a report if the compiler failed. */
  checked: [report: Report | undefined, code: string];
  /** A trace has opened, moved to another step, or closed. */
  traced: [at: Traced | undefined];
}>();

const mostListed = 20;
const modifier = /Mac|iP/.test(navigator.userAgent) ? "⌘" : "Ctrl";
const helpId = useId();
const parent = useTemplateRef<HTMLElement>("parent");
const report = shallowRef<Report>();
/** The text that `report` is about. */
const checkedCode = ref<string>();
/** Where the open trace is. Each opening has its own key, and so a new panel. */
const opened = shallowRef<Traced & { key: symbol }>();
const wasTooLarge = ref(false);
const { phase, message, ask } = useLatest();
let view: EditorView | undefined;

const diagnostics = computed(() => report.value?.diagnostics ?? []);
const status = computed(() => {
  const { length } = diagnostics.value;
  const count = `${length || "No"} error${length === 1 ? "" : "s"}`;
  return message.value ?? props.summary ?? count;
});
const isGood = computed(
  () => report.value?.verdict?.passed ?? diagnostics.value.length === 0,
);
/** While the reader types, it stays with the text that was last checked. */
const subject = shallowRef<Subject>();
watch([checkedCode, () => opened.value?.key], ([code]) => {
  const aim = opened.value?.aim;
  subject.value =
    code !== undefined && aim
      ? { code, exercise: props.exercise, aim }
      : undefined;
});

function check(code: string): void {
  const draft = { code, exercise: props.exercise };
  ask({ text: code, ask: (service) => service.check(draft) }, (answer) => {
    report.value = answer;
    checkedCode.value = answer && code;
    if (view) showReport(view, answer);
    emit("checked", answer, code);
  });
}

function setCode(code: string, hidden: readonly Span[] = []): void {
  if (!view) return;
  const changes = { from: 0, to: view.state.doc.length, insert: code };
  showReport(view, undefined);
  checkedCode.value = undefined;
  trace(undefined);
  view.dispatch({ changes, annotations: isolateHistory.of("full") });
  hideSetUp(view, hidden);
}

function trace(at: Traced | undefined): void {
  if (!at && !opened.value) return;
  opened.value = at && { ...at, key: Symbol() };
  emit("traced", at);
}

function moveTrace(to: Partial<Traced>): void {
  if (!opened.value) return;
  const { aim, path } = (opened.value = { ...opened.value, ...to });
  emit("traced", { aim, path });
}

function onChange({ startState, state, changes }: ViewUpdate): void {
  const code = state.doc.toString();
  const aim = opened.value?.aim;
  if (aim && "error" in aim) {
    moveTrace({
      aim: { error: changes.mapPos(Math.min(aim.error, changes.length), 1) },
    });
  } else if (aim) {
    const before = startState.doc.toString();
    const result = followQuery(aim.result, before, code, changes);
    if (result === undefined) trace(undefined);
    else moveTrace({ aim: { result } });
  }
  wasTooLarge.value = false;
  check(code);
  emit("change", code);
}

function onClick({ target }: Event): void {
  const result = target instanceof HTMLElement && target.dataset.result;
  if (result) trace({ aim: { result: Number(result) }, path: [] });
}

function closeTrace(): void {
  const aim = opened.value?.aim;
  const button = parent.value?.parentElement?.querySelector<HTMLElement>(
    aim && "error" in aim
      ? `[data-error="${aim.error}"]`
      : `[data-result="${aim?.result ?? ""}"]`,
  );
  trace(undefined);
  (button ?? view)?.focus();
}

function goTo(position: number): void {
  const anchor = Math.min(position, view?.state.doc.length ?? 0);
  view?.dispatch({ selection: { anchor }, scrollIntoView: true });
  view?.focus();
}

onMounted(() => {
  if (!parent.value) return;
  view = createEditor({
    parent: parent.value,
    code: props.code,
    label: props.label,
    helpId,
    exercise: props.exercise,
    onChange,
    onTooLarge: () => (wasTooLarge.value = true),
  });
  hideSetUp(view, props.hidden ?? []);
  check(view.state.doc.toString());
});
onUnmounted(() => view?.destroy());

defineExpose<EditorHandle>({ setCode, trace, focus: () => view?.focus() });
</script>

<template>
  <div class="live-editor" :data-phase="phase">
    <div ref="parent" @click="onClick" />
    <p v-if="wasTooLarge" class="live-notice" role="alert">
      That change was refused: the editor holds at most {{ sizeLimit }}.
    </p>
    <div class="live-row live-bar">
      <p
        class="live-status"
        role="status"
        :data-tone="message ? phase : isGood ? 'good' : 'bad'"
      >
        {{ status }}
      </p>
      <slot />
    </div>
    <ul v-if="diagnostics.length > 0" class="live-problems">
      <li
        v-for="(found, index) in diagnostics.slice(0, mostListed)"
        :key="index"
      >
        <button type="button" class="live-place" @click="goTo(found.from)">
          Line {{ found.line }}
        </button>
        <span v-if="found.code">TS{{ found.code }}: {{ found.message }}</span>
        <MarkedText v-else :text="found.message" />
        <button
          v-if="isTraceable(found.code)"
          type="button"
          class="live-button"
          aria-label="Trace this error"
          :data-error="found.from"
          @click="trace({ aim: { error: found.from }, path: [] })"
        >
          Trace
        </button>
      </li>
      <li v-if="diagnostics.length > mostListed">
        and {{ diagnostics.length - mostListed }} more
      </li>
    </ul>
    <p :id="helpId" class="live-keys">
      <span><kbd>// ^?</kbd> under a name shows its type.</span>
      <span
        ><kbd>{{ modifier }}+I</kbd> describes the name at the cursor.</span
      >
      <span><kbd>Ctrl+Space</kbd> completes.</span>
      <span><kbd>Tab</kbd> moves on.</span>
    </p>
  </div>
  <TracePanel
    v-if="opened"
    :key="opened.key"
    :subject="subject"
    :start="opened.path"
    :has-check-failed="phase === 'failed'"
    @moved="moveTrace({ path: $event })"
    @close="closeTrace"
  />
</template>
