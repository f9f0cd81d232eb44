<script setup lang="ts">
import { tables, type TableName } from "./tables.js";

const props = defineProps<{ name: TableName }>();
const { head, body } = tables[props.name];
</script>

<template>
  <table tabindex="0">
    <thead>
      <tr>
        <th v-for="title in head" :key="title" scope="col">{{ title }}</th>
      </tr>
    </thead>
    <tbody>
      <tr v-for="(cells, row) in body" :key="row">
        <td v-for="(cell, column) in cells" :key="column">{{ cell }}</td>
      </tr>
    </tbody>
  </table>
</template>
