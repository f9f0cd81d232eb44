<script setup lang="ts">
import { computed, reactive, shallowRef, watch } from "vue";
import type { Evaluation } from "../../../tools/steppers/evaluate.js";
import type { StepperData } from "../data.js";
import { useLatest } from "../editor/use-latest.js";
import { asType, linesOf } from "../highlight.js";
import { CodeLine } from "./text.js";

const { data, host } = defineProps<{ data: StepperData; host: HTMLElement }>();

const stepper = host.closest<HTMLElement>(".live-stepper");
/** Where each step shows its value. */
const slots = Array.from(stepper?.querySelectorAll(".live-own-value") ?? []);
const preset = data.presets[Number(stepper?.dataset.preset ?? 0)];
const input = reactive({
  setup: preset?.setup?.trim() ?? "",
  inputs: { ...preset?.inputs },
});

const evaluation = shallowRef<Evaluation>();
const { phase, message, ask } = useLatest();
const errors = computed(() => evaluation.value?.errors ?? []);
const status = computed(
  () =>
    message.value ??
    (errors.value.length > 0
      ? errors.value.slice(0, 5).join("\n")
      : "The steps below show the compiler's values for this input."),
);
const values = computed(() =>
  slots.map((slot, index) => {
    const value = evaluation.value?.values[index];
    if (value && "text" in value) {
      return { slot, lines: linesOf(value.text, asType) };
    }
    const note = value
      ? `This step does not apply to this input. ${value.error}`
      : "No value yet.";
    return { slot, note };
  }),
);

watch(
  input,
  () => {
    const plain = { setup: input.setup, inputs: { ...input.inputs } };
    const text = [plain.setup, ...Object.values(plain.inputs)].join("\n");
    ask(
      { text, ask: (service) => service.evaluate(data.walk, plain) },
      (answer) => (evaluation.value = answer),
    );
  },
  { immediate: true },
);

const plainText = {
  spellcheck: false,
  autocapitalize: "off",
  autocomplete: "off",
};
const rowsOf = (text = ""): number => Math.min(text.split("\n").length, 12);
</script>

<template>
  <div class="live-fields" :data-phase="phase">
    <label>
      <span>Declarations</span>
      <textarea
        v-model="input.setup"
        v-bind="plainText"
        :rows="rowsOf(input.setup)"
        placeholder="Optional: types that the input refers to"
      />
    </label>
    <label v-for="name in data.walk.parameters" :key="name">
      <span>{{ name }}</span>
      <textarea
        v-model="input.inputs[name]"
        v-bind="plainText"
        :rows="rowsOf(input.inputs[name])"
      />
    </label>
    <p
      class="live-status"
      role="status"
      :data-tone="message ? phase : errors.length > 0 ? 'bad' : 'good'"
    >
      {{ status }}
    </p>
  </div>
  <Teleport
    v-for="({ slot, lines, note }, index) in values"
    :key="index"
    :to="slot"
  >
    <div v-if="lines" class="live-code" tabindex="0">
      <CodeLine v-for="(runs, line) in lines" :key="line" :runs="runs" />
    </div>
    <p v-else class="live-aside">{{ note }}</p>
  </Teleport>
</template>
