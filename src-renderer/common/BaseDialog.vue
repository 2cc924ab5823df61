<script setup lang="ts">
import { onBeforeUnmount, onMounted, useId, useTemplateRef } from 'vue'
import IconButton from './IconButton.vue'
import NoticeList from './NoticeList.vue'

const { width = 480 } = defineProps<{ title: string; width?: number }>()
const emit = defineEmits<{ close: [] }>()

const dialog = useTemplateRef('dialog')
const titleId = useId()
onMounted(() => dialog.value?.showModal())
// Closing, unlike removal, gives the focus back to where it was.
onBeforeUnmount(() => dialog.value?.close())
</script>

<template>
  <dialog ref="dialog" :style="{ width: `${width}px` }" :aria-labelledby="titleId" @cancel.self.prevent="emit('close')">
    <h2 :id="titleId" class="clip">{{ title }}</h2>
    <div class="body stack"><slot /></div>
    <div v-if="$slots.actions" class="actions row"><slot name="actions" /></div>
    <IconButton class="close" icon="close" label="Close" @click="emit('close')" />
    <!-- All that is outside a modal dialog is inert, the window's own notices included. -->
    <NoticeList />
  </dialog>
</template>

<style scoped>
dialog[open] {
  display: flex;
  flex-direction: column;
  max-width: calc(100vw - 48px);
  max-height: calc(100vh - 48px);
  padding: 0;
  overflow: visible;
  border: 1px solid var(--line);
  border-radius: 10px;
  background: var(--surface);
  box-shadow: var(--shadow);
  color: inherit;
}

dialog::backdrop {
  background: rgb(10 14 20 / 45%);
}

h2 {
  flex: none;
  padding: 14px 48px 8px 18px;
  font-size: 15px;
}

.body {
  padding: 4px 18px 18px;
  overflow: auto;
}

.actions {
  justify-content: flex-end;
  padding: 10px 18px;
  border-top: 1px solid var(--line);
}

.close {
  position: absolute;
  top: 12px;
  right: 12px;
}
</style>
