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
import { progressOf, saveProgress, type Progress } from "../state/progress.js";
import type { Report } from "../worker/service.js";
import { CodeLine, MarkedText } from "./text.js";

const { data } = defineProps<{ data: ExerciseData }>();

const editor = useTemplateRef<EditorHandle>("editor");
const initial = progressOf(data.name).answer ?? data.starter;
const checks = { checks: data.checks, cases: data.cases, assert: data.assert };
const lines = linesOf(data.checks.trimEnd());
const verdict = shallowRef<Verdict>();
const isKept = ref(true);

const summary = computed(() => {
  if (!verdict.value) return undefined;
  const outcome = verdict.value.passed ? "Solved" : "Not yet";
  return `${outcome}: ${summaryOf(verdict.value)}`;
});

const assertionsOn = (index: number): Assertion[] =>
  verdict.value?.assertions.filter(({ line }) => line === index + 1) ?? [];

const failuresOn = (index: number): string[] =>
  assertionsOn(index).flatMap(({ failure }) => failure ?? []);

function save(change: Partial<Progress>): void {
  isKept.value = saveProgress(data.name, change);
  showProgress();
}

function onChecked(report: Report | undefined): void {
  verdict.value = report?.verdict;
  if (verdict.value?.passed) save({ solved: true });
}
</script>

<template>
  <p class="live-label">Your answer</p>
  <CodeEditor
    ref="editor"
    :label="`Your answer to ${data.title}`"
    :code="initial"
    :exercise="checks"
    :summary="summary"
    @change="save({ answer: $event })"
    @checked="onChecked"
  >
    <button
      type="button"
      class="live-button"
      @click="editor?.setCode(data.starter)"
    >
      Reset
    </button>
  </CodeEditor>
  <p v-if="!isKept" class="live-aside">
    Your progress cannot be saved in this browser. It lasts until you reload.
  </p>
  <template v-if="verdict?.failedCase">
    <p class="live-label">A further case</p>
    <div class="live-code live-assertions live-further-case">
      <CodeLine
        v-for="(runs, index) in linesOf(verdict.failedCase.code)"
        :key="index"
        :runs="runs"
      />
      <MarkedText class="live-failure" :text="verdict.failedCase.failure" />
    </div>
  </template>
  <p class="live-label">Assertions</p>
  <div class="live-code live-assertions">
    <template v-for="(runs, index) in lines" :key="index">
      <span
        v-if="assertionsOn(index).length > 0"
        class="live-mark"
        role="img"
        :aria-label="failuresOn(index).length > 0 ? 'Fails' : 'Holds'"
      />
      <CodeLine :runs="runs" />
      <MarkedText
        v-for="(failure, nth) in failuresOn(index)"
        :key="nth"
        class="live-failure"
        :text="failure"
      />
    </template>
  </div>
</template>
