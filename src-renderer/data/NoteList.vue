<script setup lang="ts">
const { warnings = [], notes = [] } = defineProps<{ warnings?: string[]; notes?: string[] }>()
</script>

<template>
  <p v-if="warnings.length > 0" class="note warning" role="status">{{ warnings.join('\n') }}</p>
  <p v-if="notes.length > 0" class="note">{{ notes.join('\n') }}</p>
</template>
