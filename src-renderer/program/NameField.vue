<script setup lang="ts">
import { ref, watch } from 'vue'
import { refusal } from '../../src-shared/errors.ts'
import { PROGRAM_LIMITS } from '../../src-shared/program/settings.ts'

const { name, taken } = defineProps<{ label: string; name: string; taken: string[] }>()
const emit = defineEmits<{ rename: [name: string] }>()

/** Kept apart from the name, so that a redrawing does not take back what is being typed. */
const typed = ref(name)
watch(
  () => name,
  () => (typed.value = name),
)

function onChange(): void {
  const next = typed.value.trim()
  typed.value = name
  if (next === '' || next === name) return
  if (taken.includes(next) || next in Object.prototype) throw refusal(`The name ${next} is taken.`)
  emit('rename', next)
}
</script>

<template>
  <input
    v-model="typed"
    class="code"
    autocomplete="off"
    spellcheck="false"
    :aria-label="label"
    :maxlength="PROGRAM_LIMITS.fileNameLength"
    @change="onChange"
  />
</template>
