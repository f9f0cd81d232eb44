<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref, shallowRef, useTemplateRef, watch } from "vue";
import { readLines, type Span } from "../../../tools/compiler/notation.js";
import type { SnippetData } from "../data.js";
import CodeEditor from "../editor/CodeEditor.vue";
import type { EditorHandle, Traced } from "../editor/handle.js";
import { packLink } from "../state/link.js";
import { slotNamed } from "../state/slots.js";
import { useKept } from "../state/use-kept.js";
import KeptTexts from "./KeptTexts.vue";

const { data, digest, asked } = defineProps<{
  data: SnippetData;
  /** Of `data`. It names the example, wherever on the site that moves. */
  digest: string;
  /** The result to trace, counted among those that the page shows. New for each click. */
  asked: { readonly shown: number } | undefined;
}>();
defineEmits<{ close: [] }>();

const editor = useTemplateRef<EditorHandle>("editor");
const fragment = ref("");
const kept = useKept(slotNamed(`example:${digest}`), [data.code], (text) =>
  editor.value?.setCode(text, hiddenIn(text)),
);
const traced = shallowRef<Traced>();

watch(
  [() => kept.text, traced],
  async ([text, at]) => {
    const packed = await packLink(text, at);
    if (text === kept.text && at === traced.value) fragment.value = packed;
  },
  { immediate: true },
);

/** The set-up is folded as far as the reader has left it alone. */
const hiddenIn = (text: string): Span[] =>
  data.hidden.filter(
    ({ from, to }) =>
      text.slice(from, to + 1) === data.code.slice(from, to + 1),
  );

/** Each `^?` of `code`, with the rest of the line that it points into. */
const queriesIn = (code: string): { from: number; aim: string }[] =>
  readLines(code).flatMap(({ query, from }) =>
    query
      ? {
          from,
          aim: code
            .slice(query.target ?? from)
            .split("\n", 1)
            .join(),
        }
      : [],
  );

function traceAsked(): void {
  if (!asked) return;
  const written = queriesIn(data.code);
  const query = written.filter(
    (line) =>
      !data.hidden.some(({ from, to }) => from <= line.from && line.from < to),
  )[asked.shown];
  if (!query) return;
  // An edit may have moved the query, or changed what it points at.
  const index = written.indexOf(query);
  const aims = queriesIn(kept.text).map(({ aim }) => aim);
  const found = aims.indexOf(query.aim);
  const result = aims[index] === query.aim || found < 0 ? index : found;
  editor.value?.trace({ aim: { result }, path: [] });
}

function reset(): void {
  kept.replace(data.code);
  editor.value?.focus();
}

onMounted(traceAsked);
watch(() => asked, traceAsked);
</script>

<template>
  <CodeEditor
    ref="editor"
    label="The example's code"
    :code="kept.text"
    :hidden="hiddenIn(kept.text)"
    @change="kept.changed"
    @traced="traced = $event"
  >
    <a
      class="live-button"
      :href="withBase('/playground') + fragment"
      target="_blank"
    >
      Open in playground
    </a>
    <button type="button" class="live-button" @click="reset">Reset</button>
    <button type="button" class="live-button" @click="$emit('close')">
      Close
    </button>
  </CodeEditor>
  <KeptTexts :kept="kept" noun="edit" @used="editor?.focus()" />
</template>
