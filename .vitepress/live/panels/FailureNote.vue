<script setup lang="ts">
import type { Assertion } from "../../../tools/exercises/assertions.js";
import type { Aim } from "../worker/traces.js";
import { MarkedText } from "./text.js";

defineProps<{ assertion: Assertion }>();
defineEmits<{ trace: [aim: Aim, button: EventTarget | null] }>();
</script>

<template>
  <div v-if="assertion.failure" class="live-failed">
    <MarkedText class="live-failure" :text="assertion.failure" />
    <button
      v-if="assertion.tested"
      type="button"
      class="live-button"
      title="See each step that your answer takes here"
      @click="$emit('trace', assertion.tested, $event.currentTarget)"
    >
      Trace
    </button>
  </div>
</template>
