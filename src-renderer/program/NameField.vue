<script setup lang="ts">
import { refusal } from '../../src-shared/errors.ts'
import { PROGRAM_LIMITS } from '../../src-shared/program/settings.ts'

const { name, taken } = defineProps<{ label: string; name: string; taken: string[] }>()
const emit = defineEmits<{ rename: [name: string] }>()

function onChange(event: Event): void {
  const field = event.target as HTMLInputElement
  const next = field.value.trim()
  field.value = name
  if (next === '' || next === name) return
  if (taken.includes(next) || next in Object.prototype) throw refusal(`The name ${next} is taken.`)
  emit('rename', next)
}
</script>

<template>
  <input
    class="code"
    autocomplete="off"
    spellcheck="false"
    :value="name"
    :aria-label="label"
    :maxlength="PROGRAM_LIMITS.fileNameLength"
    @change="onChange"
  />
</template>
