<script setup lang="ts">
import { withBase } from "vitepress";
import { nextTick, onMounted, ref, useTemplateRef, watch } from "vue";
import type { Path } from "../../../tools/trace/step.js";
import { counted } from "../../../tools/trace/words.js";
import type { Subject } from "../worker/service.js";
import { keyOf, type Row } from "./outline.js";
import TraceAnswer from "./TraceAnswer.vue";
import TraceCost from "./TraceCost.vue";
import TraceDetails from "./TraceDetails.vue";
import TraceTree from "./TraceTree.vue";
import { useTrace } from "./use-trace.js";
import type { Move, Cursor } from "./cursor.js";
import { spoken } from "./words.js";

const { subject, start = [] } = defineProps<{
  /** Absent until the compiler has checked the code. */
  subject: Subject | undefined;
  /** The compiler gave up on the code, so no subject is on its way. */
  hasCheckFailed: boolean;
  /** The step to open at. */
  start?: Path;
}>();
const emit = defineEmits<{ close: []; moved: [path: Path] }>();

const buttons: readonly { move: Move; label: string; key: string }[] = [
  { move: "in", label: "Step in", key: "I" },
  { move: "over", label: "Step over", key: "O" },
  { move: "out", label: "Step out", key: "U" },
  { move: "back", label: "Back", key: "B" },
];

/** The keys of an ARIA tree. */
const treeKeys: Record<string, (cursor: Cursor) => Promise<void>> = {
  ArrowDown: (cursor) => cursor.shift(1),
  ArrowUp: (cursor) => cursor.shift(-1),
  Home: (cursor) => cursor.shift(-Infinity),
  End: (cursor) => cursor.shift(Infinity),
  ArrowRight: (cursor) =>
    isOpen(cursor) ? cursor.move("in") : cursor.toggle(),
  ArrowLeft: (cursor) =>
    isOpen(cursor) ? cursor.toggle() : cursor.move("out"),
  Enter: (cursor) => cursor.toggle(),
  " ": (cursor) => cursor.toggle(),
};
const isOpen = ({ outline, current }: Cursor): boolean =>
  outline.isOpen(current);

const panel = useTemplateRef<HTMLElement>("panel");
const tree = useTemplateRef<{ focus(): void }>("tree");
const { view, act, showOrigin, showFileCost, unfold } = useTrace(
  () => subject,
  start,
);
const announcement = ref("");

const move = (by: Move): void => {
  act((cursor) => cursor.move(by));
};

/** A first click selects and opens a step. A second, or one on its arrow, closes it. */
function pick({ path, step, isOpen }: Row, isOnArrow: boolean): void {
  act(async (cursor) => {
    const wasCurrent = cursor.current === step;
    await cursor.goTo(path);
    if (step && (!isOpen || isOnArrow || wasCurrent)) await cursor.toggle();
  });
}

function goTo(path: Path): void {
  tree.value?.focus();
  act((cursor) => cursor.goTo(path));
}

function findOrigin(): void {
  // The button is about to go, and would take the focus with it.
  tree.value?.focus();
  showOrigin();
}

function onKey(event: KeyboardEvent): void {
  const { key, target, altKey, ctrlKey, metaKey } = event;
  if (altKey || ctrlKey || metaKey) return;
  const isInTree = target instanceof Element && target.role === "treeitem";
  const inTree = isInTree ? treeKeys[key] : undefined;
  const button = buttons.find((each) => each.key === key.toUpperCase());
  if (inTree) act(inTree);
  else if (button) {
    // A move replaces the details, and the focus must not go with them.
    if (target instanceof Element && target.closest(".trace-details"))
      tree.value?.focus();
    move(button.move);
  } else if (key.toUpperCase() === "W") findOrigin();
  else if (key === "Escape") emit("close");
  else return;
  event.preventDefault();
}

const showPanel = (): void => panel.value?.scrollIntoView({ block: "nearest" });

onMounted(() => {
  panel.value?.focus({ preventScroll: true });
  showPanel();
});

watch(
  () => [view.step, view.origin] as const,
  async ([step, origin], [before]) => {
    if (!step) return;
    if (!before || keyOf(before.path) !== keyOf(step.path)) {
      emit("moved", step.path);
    }
    const { activeElement } = document;
    // A row that has the focus is read out by itself.
    const row = activeElement?.role === "treeitem" ? "" : `${spoken(step)}. `;
    const isInUse = panel.value?.contains(activeElement);
    announcement.value = isInUse ? row + (origin ?? step).explanation : "";
    if (activeElement !== panel.value) return;
    await nextTick();
    tree.value?.focus();
    if (!before) showPanel();
  },
);
</script>

<template>
  <section
    ref="panel"
    class="trace"
    aria-label="Trace"
    tabindex="-1"
    :data-busy="view.pending > 0 || (!subject && !hasCheckFailed)"
    @keydown="onKey"
  >
    <div class="live-row trace-bar">
      <p class="live-label">Trace</p>
      <div class="live-row trace-moves" role="group" aria-label="Move">
        <button
          v-for="{ move: by, label, key } in buttons"
          :key="by"
          type="button"
          class="live-button"
          :class="{ 'live-primary': by === 'in' }"
          :aria-keyshortcuts="key"
          :aria-disabled="!view.moves.includes(by)"
          @click="move(by)"
        >
          {{ label }}<kbd aria-hidden="true">{{ key }}</kbd>
        </button>
      </div>
      <button
        type="button"
        class="live-button"
        aria-keyshortcuts="Escape"
        @click="$emit('close')"
      >
        Close trace
      </button>
    </div>
    <p v-if="view.failure" class="live-notice" role="alert">
      {{ view.failure }}
    </p>
    <TraceAnswer
      v-if="view.answer.length > 0"
      :findings="view.answer"
      @go="goTo"
    />
    <div v-if="view.step" class="trace-panes">
      <TraceTree
        ref="tree"
        :rows="view.rows"
        :current="view.step.path"
        @pick="pick"
      />
      <TraceDetails
        :step="view.step"
        :origin="view.origin"
        @origin="findOrigin"
        @unfold="unfold"
      />
    </div>
    <p v-else-if="hasCheckFailed" class="live-aside trace-waiting">
      There is no trace, because the code could not be checked. Change the code
      to try again.
    </p>
    <p v-else-if="!view.failure" class="live-aside trace-waiting">
      {{
        subject
          ? "Tracing…"
          : "The trace starts once the compiler has checked the code."
      }}
    </p>
    <div v-if="view.step" class="trace-foot">
      <details v-if="view.cost">
        <summary class="trace-cost">
          <strong
            >Cost:
            {{ counted(view.cost.instantiations, "instantiation") }}.</strong
          >
          {{ view.cost.method }}
        </summary>
        <TraceCost title="This trace" :cost="view.cost" />
        <button type="button" class="live-button" @click="showFileCost">
          Profile the whole file
        </button>
        <TraceCost
          v-if="view.fileCost"
          title="The whole file"
          :cost="view.fileCost"
        />
      </details>
      <a :href="withBase('/guide/tracer')" target="_blank">Guide</a>
    </div>
    <p class="live-spoken" aria-live="polite">{{ announcement }}</p>
  </section>
</template>
