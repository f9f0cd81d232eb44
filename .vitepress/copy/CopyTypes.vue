<script setup lang="ts">
import { computed, useId } from "vue";
import CopyActions from "./CopyActions.vue";
import type { CopySummary } from "./summary.js";

const { choices } = defineProps<{ choices: readonly CopySummary[] }>();
const group = useId();
const companions = computed(() => choices.flatMap((copy) => copy.companions));
</script>

<!-- The style sheet shows the chosen copy, so the choice needs no script. -->
<template>
  <div class="copy-types">
    <p v-if="companions.length > 0" class="companions">
      The example of this type also uses {{ companions.join(", ") }}. The last
      choice has {{ companions.length > 1 ? "them" : "it" }} in the same file.
    </p>
    <div
      v-if="choices.length > 1"
      class="choices"
      role="radiogroup"
      aria-label="Version to copy"
    >
      <label v-for="(copy, index) in choices" :key="copy.fileName">
        <input
          type="radio"
          :name="group"
          :value="index"
          :checked="index === 0"
        />
        <span>
          <b>{{ copy.label }}</b>{{ " "
          }}<span class="lines">{{ copy.lines }} lines</span>
        </span>
      </label>
    </div>
    <div class="copies">
      <CopyActions v-for="copy in choices" :key="copy.fileName" :copy />
    </div>
  </div>
</template>

<style scoped>
.copy-types {
  margin: 16px 0;
  padding: 14px 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  background: var(--vp-c-bg-soft);
  font-family: var(--vp-font-family-base);
  font-size: 14px;
  overflow-wrap: anywhere;
}

.copy-types .companions {
  margin: 0 0 10px;
  color: var(--vp-c-text-2);
  line-height: 22px;
}

.choices {
  display: flex;
  flex-wrap: wrap;
  gap: 8px;
  margin-bottom: 14px;
}

label {
  display: flex;
  align-items: center;
  gap: 8px;
  padding: 5px 12px;
  border: 1px solid var(--vp-c-border);
  border-radius: 6px;
  background: var(--vp-c-bg);
  line-height: 24px;
  cursor: pointer;
}

label:has(:checked) {
  border-color: var(--vp-c-brand-1);
}

label:has(:focus-visible) {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: 2px;
}

input {
  margin: 0;
  accent-color: var(--vp-c-brand-1);
}

b {
  font-weight: 600;
}

.lines {
  color: var(--vp-c-text-2);
  white-space: nowrap;
}

.choices:has([value="0"]:not(:checked)) + .copies > :nth-child(1),
.choices:has([value="1"]:not(:checked)) + .copies > :nth-child(2),
.choices:has([value="2"]:not(:checked)) + .copies > :nth-child(3) {
  display: none;
}
</style>
