<script setup lang="ts">
import { computed, useTemplateRef } from "vue";
import type { Origin, Step } from "../../../tools/trace/step.js";
import { MarkedText, TypeText } from "../panels/text.js";
import { factsOf } from "./facts.js";
import TraceReasoning from "./TraceReasoning.vue";
import TraceSource from "./TraceSource.vue";

const { step, origin } = defineProps<{
  step: Step;
  origin: Origin | undefined;
}>();
const emit = defineEmits<{ origin: []; unfold: [] }>();

/** A value of this length may scroll, which must be possible by keyboard. */
const long = 200;

const list = useTemplateRef<HTMLElement>("list");
const facts = computed(() => [
  ...factsOf(step),
  { name: "Result", value: step.value },
]);

const reason = computed(() => (origin ?? step.test)?.reason ?? []);

function unfold(): void {
  // The button is about to go, and would take the focus with it.
  list.value?.focus({ preventScroll: true });
  emit("unfold");
}
</script>

<template>
  <div class="trace-details">
    <p v-if="origin" class="trace-explanation trace-origin">
      <strong>{{
        origin.isCause ? "It starts here." : "The trail ends here."
      }}</strong>
      {{ " " }}
      <MarkedText :text="origin.explanation" />
      <template v-if="origin.entry">
        It enters your code at <code>{{ origin.entry.label }}</code>, on line
        {{ origin.entry.source.line }}.
      </template>
    </p>
    <p v-else class="trace-explanation">
      <MarkedText :text="step.explanation" />
    </p>
    <TraceSource :source="origin?.source ?? step.source" />
    <div v-if="reason.length > 0" class="trace-reason">
      <strong>Why the test fails</strong>
      <span
        v-for="(line, depth) in reason"
        :key="depth"
        class="live-type"
        :style="{ '--depth': depth }"
      >
        {{ line }}
      </span>
    </div>
    <TraceReasoning :of="origin ? { rules: origin.rules } : step" />
    <dl ref="list" class="trace-facts" tabindex="-1">
      <div v-for="({ name, isCode, value, note }, index) in facts" :key="index">
        <dt :class="{ 'trace-name': isCode }">{{ name }}</dt>
        <dd>
          <TypeText
            v-if="value"
            class="trace-value"
            :text="value.text"
            :tabindex="value.text.length > long ? 0 : undefined"
          />
          <span v-if="note" class="trace-note">{{ note }}</span>
          <button
            v-if="value?.fold !== undefined"
            type="button"
            class="live-button"
            @click="unfold"
          >
            Show in full
          </button>
          <button
            v-if="
              index === facts.length - 1 && (value?.is ?? step.holds) && !origin
            "
            type="button"
            class="live-button"
            aria-keyshortcuts="W"
            @click="$emit('origin')"
          >
            Where did {{ value?.is ? "this" : `its ${step.holds}` }} come from?
          </button>
        </dd>
      </div>
    </dl>
    <div v-if="step.limit" class="trace-reason trace-limit">
      <strong>Error TS2589</strong>
      <MarkedText
        v-if="step.limit.explanation !== origin?.explanation"
        :text="step.limit.explanation"
      />
      <span v-if="step.limit.chain.length > 0">
        The chain that repeats:
        <code>{{
          [...step.limit.chain, step.limit.chain[0]].join(" → ")
        }}</code>
      </span>
      <table v-if="step.limit.rounds[0]?.length" tabindex="0">
        <caption>
          Its first rounds
        </caption>
        <thead>
          <tr>
            <th scope="col">Round</th>
            <th
              v-for="{ name } in step.limit.rounds[0]"
              :key="name"
              scope="col"
            >
              {{ name }}
            </th>
          </tr>
        </thead>
        <tbody>
          <tr v-for="(round, index) in step.limit.rounds" :key="index">
            <td>{{ index + 1 }}</td>
            <td v-for="{ name, value } in round" :key="name">
              <TypeText :text="value.text" />
            </td>
          </tr>
        </tbody>
      </table>
    </div>
  </div>
</template>
