<script setup lang="ts">
import type { Table } from '../../src-shared/table.ts'
import MenuButton from './MenuButton.vue'
import { tableExports } from './table-export.ts'
import TableGrid from './TableGrid.vue'

const { table } = defineProps<{ table: Table; stacks?: boolean }>()
const exports = tableExports(() => table)
</script>

<template>
  <section class="table-view">
    <div class="row">
      <h2 class="grow">{{ table.title }}</h2>
      <slot name="controls" />
      <MenuButton icon="download" :label="`Export ${table.title}`" :items="exports" />
    </div>
    <TableGrid :table="table" :stacks="stacks" />
    <p v-if="table.note" class="muted small">{{ table.note }}</p>
  </section>
</template>

<style scoped>
.table-view {
  min-width: 0;
}

h2 {
  font-size: 13px;
}

p {
  margin-top: 4px;
}
</style>
