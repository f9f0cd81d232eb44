<script setup lang="ts">
import { withBase } from "vitepress";
import { onMounted, ref, useTemplateRef } from "vue";
import type { SnippetData } from "../data.js";
import CodeEditor from "../editor/CodeEditor.vue";
import type { EditorHandle } from "../editor/handle.js";
import { packLink } from "../state/link.js";

const { data } = defineProps<{ data: SnippetData }>();
defineEmits<{ close: [] }>();

const editor = useTemplateRef<EditorHandle>("editor");
const fragment = ref("");
let latest = "";

async function updateLink(code: string): Promise<void> {
  latest = code;
  const packed = await packLink(code);
  if (code === latest) fragment.value = packed;
}

onMounted(() => updateLink(data.code));
</script>

<template>
  <CodeEditor
    ref="editor"
    label="The example's code"
    :code="data.code"
    :hidden="data.hidden"
    @change="updateLink"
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
