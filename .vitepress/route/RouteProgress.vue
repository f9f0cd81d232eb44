<script setup lang="ts">
import { withBase } from "vitepress";
import { computed } from "vue";
import { data as route } from "./route.data.js";
import { useSolved } from "./use-solved.js";

const all = route.flatMap(({ exercises }) => exercises);
const solved = useSolved(all);

const next = computed(() =>
  route.find(({ exercises }) =>
    exercises.some((name) => !solved.value.includes(name)),
  ),
);
</script>

<template>
  <p class="route-progress">
    <template v-if="solved.length === 0">
      The route has {{ all.length }} exercises, which you can solve in the
      browser or in your own editor.
    </template>
    <template v-else-if="next">
      You have solved {{ solved.length }} of the route’s
      {{ all.length }} exercises. Next:
      <a :href="withBase(next.link)">{{ next.text }}</a>
    </template>
    <template v-else>
      You have solved all {{ all.length }} of the route’s exercises, and are
      done. The rest is there for when you need it.
    </template>
  </p>
</template>
