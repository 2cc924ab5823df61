<script setup lang="ts">
defineProps<{ label: string; help?: string }>()
</script>

<template>
  <div class="setting" :title="help">
    <span>{{ label }}</span>
    <div class="row"><slot /></div>
  </div>
</template>

<style scoped>
.setting {
  display: grid;
  grid-template-columns: 40% minmax(0, 1fr);
  gap: 8px;
  align-items: center;
  font-size: 12.5px;
}

.row {
  gap: 4px;
}

.row > :deep(:is(select, .number-field)) {
  flex: 1;
}
</style>
