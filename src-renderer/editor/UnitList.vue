<script setup lang="ts">
import { computed } from 'vue'
import { isFormula } from '../../src-shared/case.ts'
import { DIMENSION_NAMES, unitsOf } from '../../src-shared/units.ts'
import ChoiceList from '../common/ChoiceList.vue'
import type { InputRowState } from './input-row.ts'

const { row, anyDimension } = defineProps<{ row: InputRowState; anyDimension: boolean }>()

const choices = computed(() =>
  (anyDimension ? DIMENSION_NAMES : [row.quantity.dimension])
    // A formula is in base units.
    .flatMap((dimension) => unitsOf(dimension).slice(0, isFormula(row.input) ? 1 : undefined))
    .map(({ name, label }) => ({ name, label: label === '°' ? 'deg' : label || 'No unit' })),
)
</script>

<template>
  <ChoiceList
    v-if="choices.length > 1 || !row.unit"
    class="unit muted"
    :label="`${row.quantity.label}, unit`"
    :title="row.unit?.label"
    :choices="choices"
    :model-value="row.unit?.name ?? row.input?.unit"
    @update:model-value="row.changeUnit($event)"
  />
  <span v-else class="unit muted clip">{{ row.unit.label }}</span>
</template>

<style scoped>
.unit {
  justify-self: start;
  max-width: 100%;
  padding-left: 4px;
  field-sizing: content;
  font-size: 12px;
}

select:not(:hover, :focus) {
  border-color: transparent;
}
</style>
