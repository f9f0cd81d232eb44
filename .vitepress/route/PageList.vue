<script setup lang="ts">
import { withBase } from "vitepress";
import type { Entry } from "../site/contents.js";

defineProps<{ pages: readonly Entry[] }>();
</script>

<template>
  <ul>
    <li v-for="{ text, link } in pages" :key="link">
      <a :href="withBase(link)">{{ text }}</a>
    </li>
  </ul>
</template>
