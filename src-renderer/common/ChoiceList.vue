<script setup lang="ts">
import { nextTick } from 'vue'

const { choices, none } = defineProps<{
  label: string
  choices: readonly { name: string; label: string }[]
  /** The words for choosing nothing, where that is allowed. */
  none?: string
}>()
const chosen = defineModel<string>()

async function onChange(event: Event): Promise<void> {
  const list = event.target as HTMLSelectElement
  const before = chosen.value
  try {
    chosen.value = list.value || undefined
  } finally {
    await nextTick()
    // A choice that was turned down must not stay on show.
    if (chosen.value === before) list.value = before ?? ''
  }
}
</script>

<template>
  <select :aria-label="label" :value="chosen ?? ''" @change="onChange">
    <option v-if="none !== undefined" value="">{{ none }}</option>
    <option v-if="chosen && !choices.some(({ name }) => name === chosen)" :value="chosen">{{ chosen }}</option>
    <option v-for="choice in choices" :key="choice.name" :value="choice.name">{{ choice.label }}</option>
    <slot />
  </select>
</template>
