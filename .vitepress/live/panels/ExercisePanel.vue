<script setup lang="ts">
import { computed, ref, shallowRef, useTemplateRef } from "vue";
import type { Assertion } from "../../../tools/exercises/assertions.js";
import type { Verdict } from "../../../tools/exercises/judge.js";
import { summaryOf } from "../../../tools/exercises/summary.js";
import type { ExerciseData } from "../data.js";
import CodeEditor from "../editor/CodeEditor.vue";
import type { EditorHandle } from "../editor/handle.js";
import { linesOf } from "../highlight.js";
import { showProgress } from "../page/progress.js";
import { progressOf, saveProgress } from "../state/progress.js";
import { answerSlot } from "../state/slots.js";
import { useKept } from "../state/use-kept.js";
import { TracePanel } from "../trace/lazy.js";
import type { Report } from "../worker/service.js";
import type { Aim } from "../worker/traces.js";
import FailureNote from "./FailureNote.vue";
import KeptTexts from "./KeptTexts.vue";
import { CodeLine } from "./text.js";

const { data } = defineProps<{ data: ExerciseData }>();

const editor = useTemplateRef<EditorHandle>("editor");
const kept = useKept(answerSlot(data.name), [data.starter], (text) =>
  editor.value?.setCode(text),
);
const passed = ref(progressOf(data.name).passed);
const checks = { checks: data.checks, cases: data.cases, assert: data.assert };
const lines = linesOf(data.checks.trimEnd());
const verdict = shallowRef<Verdict>();
/** The answer that `verdict` is about. */
const judged = ref<string>();
const hasCheckFailed = ref(false);
/** The assertion that is being traced. Each opening has its own key, and so a new panel. */
const opened = shallowRef<{
  aim: Aim;
  button: EventTarget | null;
  key: symbol;
}>();

const subject = computed(() =>
  judged.value === undefined || !opened.value
    ? undefined
    : { code: judged.value, exercise: checks, aim: opened.value.aim },
);

const summary = computed(() => {
  if (!verdict.value) return undefined;
  const outcome = verdict.value.passed ? "Solved" : "Not yet";
  return `${outcome}: ${summaryOf(verdict.value)}`;
});

const assertionsOn = (index: number): Assertion[] =>
  verdict.value?.assertions.filter(({ line }) => line === index + 1) ?? [];

const failsOn = (index: number): boolean =>
  assertionsOn(index).some(({ failure }) => failure);

/** The failures of the assertions that end on a line. */
const failuresAfter = (index: number): Assertion[] =>
  verdict.value?.assertions.filter(
    ({ to, failure }) =>
      failure && data.checks.slice(0, to).split("\n").length === index + 1,
  ) ?? [];

function trace(aim: Aim, button: EventTarget | null): void {
  opened.value = { aim, button, key: Symbol() };
}

function closeTrace(): void {
  const button = opened.value?.button;
  opened.value = undefined;
  // The button is gone if its assertion has come to hold.
  if (button instanceof HTMLElement && button.isConnected) button.focus();
  else editor.value?.focus();
}

function onChange(code: string): void {
  kept.changed(code);
  showProgress();
}

function onChecked(report: Report | undefined, code: string): void {
  verdict.value = report?.verdict;
  judged.value = report && code;
  hasCheckFailed.value = !report;
  if (verdict.value?.passed && code !== progressOf(data.name).passed) {
    saveProgress(data.name, { solved: true, passed: code });
  }
  passed.value = progressOf(data.name).passed;
  showProgress();
}

function replace(code: string): void {
  kept.replace(code);
  editor.value?.focus();
}
</script>

<template>
  <p class="live-label">Your answer</p>
  <CodeEditor
    ref="editor"
    :label="`Your answer to ${data.title}`"
    :code="kept.text"
    :exercise="checks"
    :summary="summary"
    @change="onChange"
    @checked="onChecked"
  >
    <button
      v-if="passed !== undefined && passed !== kept.text && !verdict?.passed"
      type="button"
      class="live-button"
      @click="replace(passed)"
    >
      Last passing answer
    </button>
    <button type="button" class="live-button" @click="replace(data.starter)">
      Reset
    </button>
  </CodeEditor>
  <KeptTexts :kept="kept" noun="answer" @used="editor?.focus()" />
  <template v-if="verdict?.failedCase">
    <p class="live-label">A further case</p>
    <div class="live-code live-assertions live-further-case">
      <CodeLine
        v-for="(runs, index) in linesOf(verdict.failedCase.code)"
        :key="index"
        :runs="runs"
      />
      <FailureNote :assertion="verdict.failedCase" @trace="trace" />
    </div>
  </template>
  <p class="live-label">Assertions</p>
  <div class="live-code live-assertions">
    <template v-for="(runs, index) in lines" :key="index">
      <span
        v-if="assertionsOn(index).length > 0"
        class="live-mark"
        role="img"
        :aria-label="failsOn(index) ? 'Fails' : 'Holds'"
      />
      <CodeLine :runs="runs" />
      <FailureNote
        v-for="(assertion, nth) in failuresAfter(index)"
        :key="nth"
        :assertion="assertion"
        @trace="trace"
      />
    </template>
  </div>
  <TracePanel
    v-if="opened"
    :key="opened.key"
    :subject="subject"
    :has-check-failed="hasCheckFailed"
    @close="closeTrace"
  />
</template>
