<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import type { Case } from '../../src-shared/case.ts'
import { LIMITS } from '../../src-shared/limits.ts'
import { displayUnit, findUnit, unitsOf } from '../../src-shared/units.ts'
import ChoiceList from '../common/ChoiceList.vue'
import IconButton from '../common/IconButton.vue'
import NumberField from '../common/NumberField.vue'
import { editableText, reportUnreadable } from '../common/typing.ts'
import { useApplication } from '../stores/application.ts'
import { wholeBetween } from './checks.ts'
import { useEditedCase } from './edited-case.ts'
import { convert, dimensionOf } from './input-units.ts'
import { readList } from './pasted-cells.ts'
import SettingRow from './SettingRow.vue'
import { isEvenlySpaced, type Range, rangeOf, valuesOf } from './sweep-values.ts'

type Axis = NonNullable<Case['sweep']>[number]

const SPACINGS = [
  { name: 'range', label: 'Even steps' },
  { name: 'list', label: 'A list' },
]

const { axis } = defineProps<{ label: string; axis: Axis }>()
const emit = defineEmits<{ change: [Axis]; choose: [string]; remove: [] }>()

const [application, edited] = [useApplication(), useEditedCase()]
const dimension = computed(() => dimensionOf(axis.input, edited.definition, edited.model))
const stored = computed(() => findUnit(dimension.value, axis.unit) ?? unitsOf(dimension.value)[0])
const unit = computed(() => (axis.unit ? stored.value : displayUnit(dimension.value, application.units)))
const values = computed(() => axis.values.map((value) => convert(value, stored.value, unit.value)))
const range = computed(() => rangeOf(values.value))

const prefersList = ref(false)
const spacing = computed({
  get: () => (prefersList.value || !isEvenlySpaced(values.value) ? 'list' : 'range'),
  set(next) {
    prefersList.value = next === 'list'
    if (next === 'range') changeRange({})
  },
})

const text = ref('')
const read = computed(() => readList(text.value))
reportUnreadable(() => typeof read.value === 'string')
watch(values, (now) => String(now) === String(read.value) || (text.value = now.map(editableText).join('; ')), {
  immediate: true,
})

function change(next: number[], name = unit.value.name): void {
  emit('change', { input: axis.input, values: next, unit: name || undefined })
}

function changeRange(fields: Partial<Range>): void {
  change(valuesOf({ ...range.value, ...fields }))
}

function changeList(): void {
  prefersList.value = true
  if (typeof read.value !== 'string') change(read.value)
}

function changeUnit(name: string | undefined): void {
  const to = findUnit(dimension.value, name) ?? unit.value
  const converted = axis.values.map((value) => convert(value, stored.value, to))
  change(converted, to.name)
}
</script>

<template>
  <div class="axis" role="group" :aria-label="label">
    <SettingRow :label="label">
      <ChoiceList
        label="Swept input"
        :choices="edited.settableInputs"
        :model-value="axis.input"
        @update:model-value="emit('choose', $event ?? axis.input)"
      />
      <IconButton icon="close" label="Stop sweeping this input" @click="emit('remove')" />
    </SettingRow>
    <div class="row values">
      <ChoiceList v-model="spacing" class="fixed" label="Spacing" :choices="SPACINGS" />
      <template v-if="spacing === 'range'">
        <NumberField label="From" :model-value="range.from" @update:model-value="changeRange({ from: $event })" />
        <span class="muted">to</span>
        <NumberField label="To" :model-value="range.to" @update:model-value="changeRange({ to: $event })" />
      </template>
      <textarea
        v-else
        v-model="text"
        class="grow"
        rows="1"
        aria-label="Values"
        :aria-invalid="typeof read === 'string'"
        @input="changeList"
      />
      <ChoiceList
        v-if="dimension !== 'none'"
        class="fixed"
        label="Unit"
        :choices="unitsOf(dimension)"
        :model-value="unit.name"
        @update:model-value="changeUnit"
      />
      <NumberField
        v-if="spacing === 'range'"
        label="Number of points"
        unit="points"
        class="count"
        :check="wholeBetween(2, LIMITS.sweepPoints)"
        :model-value="range.count"
        @update:model-value="changeRange({ count: $event })"
      />
    </div>
    <p v-if="typeof read === 'string'" class="fault" role="alert">{{ read }}</p>
  </div>
</template>

<style scoped>
.axis {
  display: grid;
  grid-template-columns: 100%;
  gap: 4px;
  margin-bottom: 4px;
  font-size: 12.5px;
}

.values {
  gap: 4px;
}

.fixed {
  flex: none;
  max-width: 100px;
}

.count {
  flex: 0 0 96px;
}

textarea {
  max-height: 120px;
  padding-block: 3px;
  resize: none;
  field-sizing: content;
}
</style>
