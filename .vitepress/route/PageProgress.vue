<script setup lang="ts">
import { data as route } from "./route.data.js";
import { useSolved } from "./use-solved.js";

const props = defineProps<{ page: string }>();

const stop = route.find(({ slug }) => slug === props.page);
if (!stop) throw new Error(`${props.page} is not a page on the route.`);

const total = stop.exercises.length;
const solved = useSolved(stop.exercises);
</script>

<template>
  <p v-if="solved.length === 0" class="progress">{{ total }} exercises</p>
  <p v-else-if="solved.length < total" class="progress begun">
    {{ solved.length }} of {{ total }} solved
  </p>
  <p v-else class="progress begun finished">Done: {{ total }} solved</p>
</template>
