<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref, shallowRef, useTemplateRef, watch } from "vue";
import { readLines } from "../../../tools/compiler/notation.js";
import type { SnippetData } from "../data.js";
import CodeEditor from "../editor/CodeEditor.vue";
import type { EditorHandle, Traced } from "../editor/handle.js";
import { packLink } from "../state/link.js";

const { data, asked } = defineProps<{
  data: SnippetData;
  /** The result to trace, counted among those that the page shows. New for each click. */
  asked: { readonly shown: number } | undefined;
}>();
defineEmits<{ close: [] }>();

const editor = useTemplateRef<EditorHandle>("editor");
const fragment = ref("");
const code = ref(data.code);
const traced = shallowRef<Traced>();

watch(
  [code, traced],
  async ([text, at]) => {
    const packed = await packLink(text, at);
    if (text === code.value && at === traced.value) fragment.value = packed;
  },
  { immediate: true },
);

function traceAsked(): void {
  if (!asked) return;
  const queries = readLines(data.code).filter(({ query }) => query);
  const query = queries.filter(
    (line) =>
      !data.hidden.some(({ from, to }) => from <= line.from && line.from < to),
  )[asked.shown];
  if (!query) return;
  // The result on the page is that of the page's code. Undo brings an edit back.
  if (code.value !== data.code) editor.value?.setCode(data.code, data.hidden);
  editor.value?.trace({ result: queries.indexOf(query), path: [] });
}

onMounted(traceAsked);
watch(() => asked, traceAsked);
</script>

<template>
  <CodeEditor
    ref="editor"
    label="The example's code"
    :code="data.code"
    :hidden="data.hidden"
    @change="code = $event"
    @traced="traced = $event"
  >
    <a
      class="live-button"
      :href="withBase('/playground') + fragment"
      target="_blank"
    >
      Open in playground
    </a>
    <button
      type="button"
      class="live-button"
      @click="editor?.setCode(data.code, data.hidden)"
    >
      Reset
    </button>
    <button type="button" class="live-button" @click="$emit('close')">
      Close
    </button>
  </CodeEditor>
</template>
