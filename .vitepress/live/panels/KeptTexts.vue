<script setup lang="ts">
import { useId } from "vue";
import type { Kept } from "../state/use-kept.js";

const { kept, readable = (text: string) => text } = defineProps<{
  kept: Kept;
  /** What a text of this editor is called. */
  noun: string;
  /** The code in a text, if it is saved in another form. */
  readable?: (text: string) => string;
}>();
/** A button has been used, and is about to go. */
const emit = defineEmits<{ used: [] }>();

const id = useId();

/** The first line that tells `text` from the editor's. */
function glimpseOf(text: string): string | undefined {
  const shown = new Set(readable(kept.text).split("\n"));
  const lines = readable(text)
    .split("\n")
    .filter((line) => line.trim());
  return (lines.find((line) => !shown.has(line)) ?? lines[0])?.slice(0, 200);
}

function use(action: "replace" | "discard", text: string): void {
  kept[action](text);
  emit("used");
}
</script>

<template>
  <div class="live-kept" aria-live="polite">
    <p v-if="!kept.isSaved" class="live-notice">
      Your work cannot be saved in this browser. It lasts until you reload.
    </p>
    <p
      v-for="(text, index) in kept.others"
      :key="text"
      class="live-notice live-row live-calm"
    >
      <span :id="`${id}-${index}`">
        You have another {{ noun }}:
        <code aria-live="off">{{ glimpseOf(text) }}</code>
      </span>
      <button
        type="button"
        class="live-button"
        :aria-describedby="`${id}-${index}`"
        @click="use('replace', text)"
      >
        Restore my {{ noun }}
      </button>
      <button
        type="button"
        class="live-button"
        :aria-describedby="`${id}-${index}`"
        @click="use('discard', text)"
      >
        Discard
      </button>
    </p>
  </div>
</template>
