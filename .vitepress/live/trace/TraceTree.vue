<script setup lang="ts">
import { computed, useTemplateRef, watch, type CSSProperties } from "vue";
import type { Path, Step } from "../../../tools/trace/step.js";
import { TypeText } from "../panels/text.js";
import { keyOf, pageSize, type Row } from "./outline.js";
import { codeOf, figure, spoken, tagsOf } from "./words.js";

const { rows, current } = defineProps<{
  rows: readonly Row[];
  current: Path;
}>();
defineEmits<{ pick: [row: Row, isOnArrow: boolean] }>();

const tree = useTemplateRef<HTMLElement>("tree");
const currentKey = computed(() => keyOf(current));

/** For each open loop, the widths of its table's columns, which follow their texts. */
const tables = computed(() => {
  const lengths = new Map<Step | undefined, number[]>();
  for (const { step, parent } of rows) {
    if (step?.kind !== "round") continue;
    const longest = lengths.get(parent) ?? [];
    step.arguments?.forEach(({ name, value }, column) => {
      const length = Math.min(Math.max(name.length, value.text.length), 40);
      longest[column] = Math.max(longest[column] ?? 0, length);
    });
    lengths.set(parent, longest);
  }
  return new Map(
    Array.from(lengths, ([loop, longest]) => {
      // A cell's padding takes two characters, and its border part of a third.
      const least = longest.map((length) => Math.min(length, 12) + 3);
      const columns = longest.map(
        (length, column) => `minmax(${least[column] ?? 0}ch, ${length}fr)`,
      );
      const width = least.reduce((sum, each) => sum + each, 9);
      return [
        loop,
        { "--columns": columns.join(" "), "--least": `${width}ch` },
      ];
    }),
  );
});

const styleOf = (depth: number, loop: Step | undefined): CSSProperties => ({
  "--depth": depth,
  ...tables.value.get(loop),
});

/** The grid lines around a loop's rounds, between which its headings stick. */
function linesOfRounds(loop: Row, index: number): string {
  const after = rows.findIndex(
    ({ path }, at) => at > index && path.length <= loop.path.length,
  );
  return `${index + 2} / ${(after < 0 ? rows.length : after) + 1}`;
}

function pageLabel({ path, parent }: Row): string {
  const from = path.at(-1) ?? 0;
  const total = parent?.childCount ?? 0;
  const to = Math.min(from + pageSize, total);
  return `Show ${figure(from + 1)} to ${figure(to)} of ${figure(total)}`;
}

const isOnArrow = ({ target }: Event): boolean =>
  target instanceof Element && target.matches(".trace-arrow");

const currentRow = (): HTMLElement | null | undefined =>
  tree.value?.querySelector<HTMLElement>("[aria-selected=true]");

/** Scrolls the tree, and never the page, so that the buttons stay under the pointer. */
function bringIntoSight(): void {
  const box = tree.value;
  const row = currentRow();
  const arrow = row?.firstElementChild;
  if (!box || !row || !(arrow instanceof HTMLElement)) return;
  const margin = 36;
  const within = (at: number, least: number, most: number): number =>
    Math.min(Math.max(at, least), most);
  const bottom = row.offsetTop + row.offsetHeight - box.clientHeight;
  box.scrollTop = within(
    box.scrollTop,
    bottom + margin,
    row.offsetTop - margin,
  );
  const right = row.offsetWidth - box.clientWidth;
  box.scrollLeft = Math.max(Math.min(right, arrow.offsetLeft), 0);
}

const focus = (): void => currentRow()?.focus({ preventScroll: true });

watch(
  [tree, currentKey],
  () => {
    if (tree.value?.contains(document.activeElement)) focus();
    bringIntoSight();
  },
  { flush: "post" },
);

defineExpose({ focus });
</script>

<template>
  <div ref="tree" class="trace-tree" role="tree" aria-label="Steps">
    <template v-for="(row, index) in rows" :key="row.key">
      <div
        class="trace-row"
        role="treeitem"
        :data-kind="row.step?.kind ?? 'page'"
        :data-faint="row.step?.vanished ?? (row.step?.key && !row.step.key.to)"
        :style="[
          styleOf(row.path.length, row.step && row.parent),
          { gridRow: index + 1 },
        ]"
        :tabindex="row.key === currentKey ? 0 : -1"
        :aria-level="row.path.length + 1"
        :aria-posinset="(row.path.at(-1) ?? 0) + 1"
        :aria-setsize="row.parent?.childCount ?? 1"
        :aria-expanded="row.step?.childCount ? row.isOpen : undefined"
        :aria-selected="row.key === currentKey"
        @click="$emit('pick', row, isOnArrow($event))"
      >
        <span class="trace-arrow" />
        <span v-if="row.step" class="live-spoken" v-text="spoken(row.step)" />
        <span v-if="!row.step" class="trace-page">{{ pageLabel(row) }}</span>
        <span
          v-else-if="row.step.kind === 'round'"
          class="trace-cells"
          aria-hidden="true"
        >
          <span class="trace-number">{{ (row.path.at(-1) ?? 0) + 1 }}</span>
          <TypeText
            v-for="{ name, value } in row.step.arguments"
            :key="name"
            :text="value.text"
          />
        </span>
        <span v-else class="trace-line" aria-hidden="true">
          <span>
            <span
              v-if="row.step.caption"
              class="trace-caption"
              v-text="row.step.caption"
            />
            <TypeText class="trace-code" :text="codeOf(row.step)" />
          </span>
          <span
            v-for="{ text, tone } in tagsOf(row.step)"
            :key="text"
            class="trace-tag"
            :data-tone="tone"
          >
            {{ text }}
          </span>
          <TypeText
            v-if="row.step.value.text !== row.step.label"
            class="trace-gives"
            :text="row.step.value.text"
          />
        </span>
      </div>
      <!-- A round's spoken text names its cells, so the headings are for the eye alone. -->
      <div
        v-if="row.isOpen && row.step?.columns"
        class="trace-row trace-headings"
        aria-hidden="true"
        :style="[
          styleOf(row.path.length + 1, row.step),
          { gridRow: linesOfRounds(row, index) },
        ]"
      >
        <span class="trace-arrow" />
        <span class="trace-cells">
          <span class="trace-number">#</span>
          <span v-for="name in row.step.columns" :key="name">{{ name }}</span>
        </span>
      </div>
    </template>
  </div>
</template>
