<script setup lang="ts">
import type { Step } from "../../../tools/trace/step.js";
import { misfitText, sourceText } from "../../../tools/trace/words.js";
import { MarkedText, TypeText } from "../panels/text.js";
import { RuleLink } from "./rule-link.js";

/** A step, or one overload that it refused. */
defineProps<{
  of: Pick<Step, "overloads" | "inferences" | "misfits" | "rules">;
}>();

const tones: Record<string, string> = {
  chosen: "good",
  won: "good",
  joined: "good",
  refused: "bad",
};
</script>

<template>
  <div
    v-for="(overload, index) in of.overloads"
    :key="index"
    class="trace-reason trace-overload"
  >
    <strong>
      {{ of.overloads?.[1] ? `Overload ${index + 1}` : "Signature" }}
      <span class="trace-tag" :data-tone="tones[overload.outcome]">
        {{ overload.outcome }}
      </span>
    </strong>
    <TypeText :text="overload.signature" />
    <MarkedText v-if="overload.reason" :text="overload.reason" />
    <TraceReasoning :of="overload" />
  </div>
  <span
    v-for="(misfit, index) in of.misfits"
    :key="index"
    class="trace-detail"
    v-text="misfitText(misfit)"
  />
  <div
    v-for="{ name, explanation, candidates } in of.inferences"
    :key="name"
    class="trace-reason trace-inference"
  >
    <MarkedText :text="explanation" />
    <span v-for="(candidate, index) in candidates" :key="index">
      <span class="trace-tag" :data-tone="tones[candidate.outcome]">
        {{ candidate.outcome }}
      </span>
      {{ " " }}
      <TypeText :text="candidate.value.text" />, {{ sourceText(candidate) }}
    </span>
  </div>
  <p
    v-for="({ sentence, link }, index) in [
      ...(of.rules ?? []),
      ...(of.misfits ?? []).flatMap(({ rule }) => rule ?? []),
    ]"
    :key="index"
    class="trace-rule"
  >
    <MarkedText :text="sentence" /> <RuleLink :link="link" />
  </p>
</template>
