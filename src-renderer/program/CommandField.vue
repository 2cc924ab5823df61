<script setup lang="ts">
import { ref, watch } from 'vue'
import { commandLine, commandWords } from '../../src-shared/program/wording.ts'
import { textOf } from '../common/typing.ts'

defineProps<{ label: string }>()
const words = defineModel<string[]>({ required: true })

/** As typed: a trailing space or an open quote must survive until the next key. */
const text = ref(commandLine(words.value))
watch(words, (next) => {
  if (commandLine(next) !== commandLine(commandWords(text.value))) text.value = commandLine(next)
})

function onInput(event: Event): void {
  text.value = textOf(event)
  words.value = commandWords(text.value)
}
</script>

<template>
  <textarea
    class="code"
    rows="1"
    spellcheck="false"
    placeholder="ccx job"
    :aria-label="label"
    :value="text"
    @input="onInput"
    @keydown.enter.exact.prevent
  />
</template>

<style scoped>
textarea {
  max-height: 120px;
  resize: none;
  field-sizing: content;
}
</style>
