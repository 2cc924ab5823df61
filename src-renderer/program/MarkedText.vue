<script setup lang="ts">
import { useTemplateRef, watch } from 'vue'
import type { Piece } from '../../src-shared/api/programs.ts'

const { pieces, start } = defineProps<{
  label: string
  pieces: Piece[]
  /** Opens at the first marked piece, or with none at the end. */
  start?: boolean
}>()
const box = useTemplateRef('box')

function scroll(): void {
  if (!start || !box.value) return
  const mark = box.value.querySelector('mark')
  box.value.scrollTop = mark ? mark.offsetTop - box.value.clientHeight / 2 : box.value.scrollHeight
}

// A frame later, since a dialog that is still opening has no size.
watch(
  () => JSON.stringify(start && pieces),
  () => requestAnimationFrame(scroll),
  { immediate: true },
)
</script>

<template>
  <div ref="box" class="text code" role="group" tabindex="0" :aria-label="label">
    <component :is="piece.marked ? 'mark' : 'span'" v-for="(piece, at) in pieces" :key="at">{{ piece.text }}</component>
  </div>
</template>

<style scoped>
/* Lines wrap, so that nothing can stand unseen far to the right. */
.text {
  position: relative;
  min-height: 0;
  padding: 4px 7px;
  overflow: hidden auto;
  border: 1px solid var(--line);
  border-radius: var(--radius);
  background: var(--surface-sunken);
  white-space: pre-wrap;
  overflow-wrap: anywhere;
  tab-size: 4;
}

mark {
  border-radius: 2px;
  background: var(--accent-soft);
  box-shadow: 0 0 0 1px var(--accent);
  color: var(--accent);
  font-weight: 600;
}
</style>
