<script setup lang="ts">
import AppIcon from './AppIcon.vue'
import type { IconName } from './icons.ts'

defineProps<{ icon: IconName; label: string }>()
</script>

<template>
  <button type="button" class="quiet icon-button" :aria-label="label" :title="label"><AppIcon :name="icon" /></button>
</template>

<style scoped>
button.icon-button {
  width: var(--control-height);
  padding: 0;
}
</style>
