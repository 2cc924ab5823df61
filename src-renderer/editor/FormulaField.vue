<script setup lang="ts">
import { LIMITS } from '../../src-shared/limits.ts'

defineProps<{ label: string }>()
const formula = defineModel<string>()
</script>

<template>
  <textarea
    v-model="formula"
    class="code"
    rows="1"
    spellcheck="false"
    title="+ − * / ^, comparisons, c ? a : b, sqrt exp log sin cos tan abs min max round, pi. All in base units."
    :aria-label="label"
    :maxlength="LIMITS.formulaLength"
  />
</template>

<style scoped>
textarea {
  width: 100%;
  max-height: 200px;
  resize: none;
  field-sizing: content;
}
</style>
