<script setup lang="ts">
import { computed, useTemplateRef, watch } from "vue";
import type { Source } from "../../../tools/trace/step.js";
import { linesOf } from "../highlight.js";
import { CodeLine } from "../panels/text.js";
import { whereIs } from "./words.js";

const { source } = defineProps<{ source: Source }>();

const box = useTemplateRef<HTMLElement>("box");
/** An exercise's further cases are one long definition, of which the reader may see one. */
const shown = computed(() => {
  const { file, text, from, to } = source;
  if (file !== "/exercise/cases.ts") return source;
  const start = text.lastIndexOf("\n", from) + 1;
  const end = `${text}\n`.indexOf("\n", to);
  return { text: text.slice(start, end), from: from - start, to: to - start };
});
const text = computed(() => shown.value.text);
const lines = computed(() => linesOf(text.value));

watch(
  [box, () => source],
  () => {
    const mark = box.value?.querySelector("mark");
    if (!box.value || !mark) return;
    const { scrollTop, clientHeight } = box.value;
    const below = mark.offsetTop - scrollTop;
    if (below >= 0 && below + mark.offsetHeight <= clientHeight) return;
    box.value.scrollTop = mark.offsetTop - clientHeight / 3;
  },
  { flush: "post" },
);
</script>

<template>
  <figure class="trace-source">
    <figcaption>{{ whereIs(source) }}</figcaption>
    <div ref="box" class="live-code" tabindex="0">
      <CodeLine
        v-for="(runs, index) in lines"
        :key="index"
        :runs="runs"
        :active="shown"
      />
    </div>
  </figure>
</template>
