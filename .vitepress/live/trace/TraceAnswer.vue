<script setup lang="ts">
import type { Finding, Path } from "../../../tools/trace/step.js";
import { MarkedText } from "../panels/text.js";
import { RuleLink } from "./rule-link.js";
import { whereIs } from "./words.js";

defineProps<{ findings: readonly Finding[] }>();
defineEmits<{ go: [path: Path] }>();
</script>

<template>
  <ul class="trace-answer" aria-label="Answer">
    <li v-for="(finding, index) in findings" :key="index">
      <MarkedText :text="finding.text" />
      {{ " " }}
      <RuleLink v-if="finding.link" :link="finding.link" />
      {{ " " }}
      <button
        type="button"
        class="trace-where"
        title="Go to this step"
        @click="$emit('go', finding.path)"
      >
        {{ whereIs(finding) }}
      </button>
      <span
        v-for="(line, nth) in finding.details"
        :key="nth"
        class="trace-detail"
        v-text="line"
      />
    </li>
  </ul>
</template>
