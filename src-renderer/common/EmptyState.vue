<script setup lang="ts">
defineProps<{ title: string }>()
</script>

<template>
  <div class="empty stack">
    <h2>{{ title }}</h2>
    <slot />
  </div>
</template>

<style scoped>
.empty {
  align-items: center;
  max-width: 440px;
  margin: auto;
  padding: 28px 16px;
  color: var(--text-muted);
  text-align: center;
}

h2,
.empty :deep(button:not(.primary, .link)) {
  color: var(--text);
}
</style>
