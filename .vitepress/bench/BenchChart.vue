<script setup lang="ts">
import { ours, type Row } from "../../tools/bench/results.js";
import { casesOf, describe, type Figure } from "./data.js";

const props = defineProps<{
  type: string;
  version: string;
  figure: Figure;
  /** All of the type's inputs, if none is given. */
  inputs?: string[];
}>();

const titles: Record<Figure, string> = {
  instantiations: "Instantiations",
  checkSeconds: "Check time",
  memoryMb: "Memory",
};

const cases = casesOf(props.version, props.type).filter(
  ([{ input }]) => props.inputs?.includes(input) ?? true,
);

/** A bar's length, as a share of the longest in its group. */
function lengthOf(row: Row, group: readonly Row[]): number {
  const longest = Math.max(...group.map((other) => other[props.figure] ?? 0));
  return (row[props.figure] ?? 0) / (longest || 1);
}
</script>

<template>
  <figure class="bench-chart">
    <figcaption>
      <strong>{{ titles[figure] }} on TypeScript {{ version }}.</strong>
      Shorter is better. Each input has its own scale.
    </figcaption>
    <div v-for="group in cases" :key="group[0].input" class="group">
      <p>{{ group[0].input }}</p>
      <dl>
        <template v-for="row in group" :key="row.library">
          <dt>{{ row.library }}</dt>
          <dd>
            <span
              v-if="row[figure] !== undefined"
              class="bar"
              :class="{ ours: row.library === ours }"
              :style="{ '--length': lengthOf(row, group) }"
            />
            <span>{{ describe(row, figure) }}</span>
          </dd>
        </template>
      </dl>
    </div>
  </figure>
</template>

<style scoped>
.bench-chart {
  margin: 24px 0;
  padding: 16px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 8px;
  font-family: var(--vp-font-family-base);
  font-size: 14px;
  line-height: 22px;
}

.group p {
  margin: 14px 0 2px;
  font: inherit;
  font-weight: 600;
}

dl {
  display: grid;
  grid-template-columns: 7.5em 1fr;
  margin: 0;
}

dt {
  color: var(--vp-c-text-2);
}

dd {
  display: flex;
  align-items: center;
  gap: 8px;
  margin: 0;
  font-variant-numeric: tabular-nums;
  white-space: nowrap;
}

/* The longest bar leaves room for its figure. */
.bar {
  flex: none;
  width: max(2px, (100% - 6em) * var(--length));
  height: 12px;
  border-radius: 2px;
  background: var(--vp-c-text-3);
}

.bar.ours {
  background: var(--vp-c-brand-1);
}
</style>
