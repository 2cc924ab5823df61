<script setup lang="ts">
import { symbolParts } from '../../src-shared/presentation/symbols.ts'

defineProps<{ symbol: string }>()
</script>

<template>
  <span>
    <component :is="part.subscript ? 'sub' : 'span'" v-for="(part, at) in symbolParts(symbol)" :key="at">{{
      part.text
    }}</component>
  </span>
</template>
