<script setup lang="ts">
import BaseDialog from '../common/BaseDialog.vue'
import { useProject } from '../stores/project.ts'
import DetailsFields from './DetailsFields.vue'

defineEmits<{ close: [] }>()
const store = useProject()
</script>

<template>
  <BaseDialog v-if="store.project" title="Project details" @close="$emit('close')">
    <p class="muted">These fill the title block of the report.</p>
    <DetailsFields />
    <p class="muted small path">Saved as you type in {{ store.project.path }}</p>
    <template #actions><button class="primary" @click="$emit('close')">Done</button></template>
  </BaseDialog>
</template>

<style scoped>
.path {
  overflow-wrap: anywhere;
}
</style>
