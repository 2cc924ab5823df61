<script setup lang="ts">
import { type Notice, useNotices } from '../stores/notices.ts'
import AppIcon from './AppIcon.vue'
import IconButton from './IconButton.vue'

const notices = useNotices()

function act(notice: Notice): unknown {
  notices.dismiss(notice.id)
  return notice.action?.act()
}
</script>

<template>
  <div class="notices" aria-live="polite">
    <div
      v-for="notice in notices.shown"
      :key="notice.id"
      class="notice row"
      :class="{ error: notice.isError }"
      :role="notice.isError ? 'alert' : 'status'"
    >
      <AppIcon v-if="notice.isError" name="warning" />
      <span class="grow">{{ notice.text }}</span>
      <button v-if="notice.action" class="link" @click="act(notice)">{{ notice.action.label }}</button>
      <IconButton icon="close" label="Dismiss" @click="notices.dismiss(notice.id)" />
    </div>
  </div>
</template>

<style scoped>
.notices {
  position: fixed;
  bottom: 16px;
  left: 50%;
  z-index: 10;
  display: grid;
  gap: 6px;
  width: max-content;
  max-width: 620px;
  transform: translateX(-50%);
}

.notice {
  padding: 5px 6px 5px 12px;
  border: 1px solid var(--line-strong);
  border-radius: 7px;
  background: var(--surface);
  box-shadow: var(--shadow);
}

.notice span {
  max-height: 30vh;
  overflow: auto;
  white-space: pre-line;
  overflow-wrap: anywhere;
}

.error {
  border-color: var(--error);
  background: var(--error-soft);
  color: var(--error);
}
</style>
