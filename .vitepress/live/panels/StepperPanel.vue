<script setup lang="ts">
import { computed, shallowRef, useTemplateRef, watch } from "vue";
import type { Evaluation } from "../../../tools/steppers/evaluate.js";
import { skippedNote, type StepperData } from "../data.js";
import { useLatest } from "../editor/use-latest.js";
import { asType, linesOf } from "../highlight.js";
import { slotNamed } from "../state/slots.js";
import { useKept } from "../state/use-kept.js";
import KeptTexts from "./KeptTexts.vue";
import { CodeLine } from "./text.js";

const { data, host, preset } = defineProps<{
  data: StepperData;
  host: HTMLElement;
  /** The one that was last chosen. */
  preset: number;
}>();

const stepper = host.closest<HTMLElement>(".live-stepper");
/** Where each step shows its value. */
const slots = Array.from(stepper?.querySelectorAll(".live-own-value") ?? []);
const form = useTemplateRef<HTMLElement>("form");

// An input is kept as the JSON of its fields: declarations, then each parameter.
const { type, parameters } = data.walk;
const presets = data.presets.map(({ setup = "", inputs }) =>
  JSON.stringify([setup.trim(), ...parameters.map((name) => inputs[name])]),
);
const chosen = computed(() => presets[preset] ?? "[]");
const kept = useKept(
  slotNamed(`stepper:${type}<${parameters.join()}>`),
  [chosen.value, ...presets],
  () => undefined, // The fields are drawn from `kept.text`.
);
const fields = computed(() => fieldsIn(kept.text));

function fieldsIn(text: string): string[] {
  try {
    return (JSON.parse(text) as unknown[]).map(String);
  } catch {
    return [];
  }
}

function onInput(): void {
  const all = form.value?.querySelectorAll("textarea") ?? [];
  kept.changed(JSON.stringify(Array.from(all, ({ value }) => value)));
}

const focus = (): void => form.value?.querySelector("textarea")?.focus();

watch(
  chosen,
  (text) => {
    if (text !== kept.text && presets.includes(kept.text)) kept.borrow(text);
  },
  { immediate: true },
);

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
    if (!value) return { slot, note: "No value yet." };
    if ("error" in value) return { slot, note: value.error };
    return value.text === undefined
      ? { slot, note: skippedNote }
      : { slot, lines: linesOf(value.text, asType) };
  }),
);

watch(
  fields,
  ([setup = "", ...types]) => {
    // A preset is shown as a statement, so readers end their own like one.
    const inputs = parameters.map(
      (name, index) =>
        [name, types[index]?.trimEnd().replace(/;$/, "") ?? ""] as const,
    );
    const plain = { setup, inputs: Object.fromEntries(inputs) };
    const text = [setup, ...types].join("\n");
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
  <div ref="form" class="live-fields" :data-phase="phase" @input="onInput">
    <label
      v-for="(name, index) in ['Declarations', ...parameters]"
      :key="index"
    >
      <span>{{ name }}</span>
      <textarea
        :value="fields[index]"
        v-bind="plainText"
        :rows="rowsOf(fields[index])"
        :placeholder="
          index ? undefined : 'Optional: types that the input refers to'
        "
      />
    </label>
    <div class="live-row">
      <p
        class="live-status"
        role="status"
        :data-tone="message ? phase : errors.length > 0 ? 'bad' : 'good'"
      >
        {{ status }}
      </p>
      <button type="button" class="live-button" @click="kept.replace(chosen)">
        Reset
      </button>
    </div>
  </div>
  <KeptTexts
    :kept="kept"
    noun="input"
    :readable="(text) => fieldsIn(text).join('\n')"
    @used="focus"
  />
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
