<script setup lang="ts">
import { computed } from "vue";
import type { Cost } from "../../../tools/trace/step.js";
import { counted } from "../../../tools/trace/words.js";
import { figure, whereIs } from "./words.js";

const { cost, title } = defineProps<{ cost: Cost; title: string }>();

const mostBills = 10;

const caption = computed(
  () => `${title}: ${counted(cost.instantiations, "instantiation")}`,
);
const rest = computed(() => cost.bills.slice(mostBills));
</script>

<template>
  <table v-if="cost.bills.length > 0" class="trace-bills" tabindex="0">
    <caption v-text="caption" />
    <tbody>
      <tr v-for="(bill, index) in cost.bills.slice(0, mostBills)" :key="index">
        <td>{{ figure(bill.instantiations) }}</td>
        <td>{{ bill.name }}</td>
        <td>{{ whereIs(bill) }}</td>
      </tr>
      <tr v-if="rest.length > 0">
        <td>
          {{ figure(rest.reduce((sum, bill) => sum + bill.instantiations, 0)) }}
        </td>
        <td colspan="2">in {{ counted(rest.length, "other declaration") }}</td>
      </tr>
    </tbody>
  </table>
  <p v-else>{{ title }} needs no instantiation.</p>
</template>
