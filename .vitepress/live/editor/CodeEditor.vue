<script setup lang="ts">
import type { EditorView } from "@codemirror/view";
import {
  computed,
  onMounted,
  onUnmounted,
  ref,
  shallowRef,
  useId,
  useTemplateRef,
} from "vue";
import type { Checks } from "../../../tools/exercises/judge.js";
import type { Span } from "../../../tools/compiler/notation.js";
import { sizeLimit } from "../limits.js";
import { MarkedText } from "../panels/text.js";
import type { Report } from "../worker/service.js";
import { createEditor, hideSetUp, showReport } from "./create-editor.js";
import type { EditorHandle } from "./handle.js";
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
}>();

const mostListed = 20;
const modifier = /Mac|iP/.test(navigator.userAgent) ? "⌘" : "Ctrl";
const helpId = useId();
const parent = useTemplateRef("parent");
const report = shallowRef<Report>();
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

function check(code: string): void {
  const draft = { code, exercise: props.exercise };
  ask({ text: code, ask: (service) => service.check(draft) }, (answer) => {
    report.value = answer;
    if (view) showReport(view, answer);
    emit("checked", answer, code);
  });
}

function setCode(code: string, hidden: readonly Span[] = []): void {
  if (!view) return;
  const changes = { from: 0, to: view.state.doc.length, insert: code };
  showReport(view, undefined);
  view.dispatch({ changes });
  hideSetUp(view, hidden);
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
    onChange(code) {
      wasTooLarge.value = false;
      check(code);
      emit("change", code);
    },
    onTooLarge: () => (wasTooLarge.value = true),
  });
  hideSetUp(view, props.hidden ?? []);
  check(view.state.doc.toString());
});
onUnmounted(() => view?.destroy());

defineExpose<EditorHandle>({ setCode, focus: () => view?.focus() });
</script>

<template>
  <div class="live-editor" :data-phase="phase">
    <div ref="parent" />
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
</template>
