<script setup lang="ts" generic="Name extends string, Tab extends { name: Name; label: string; alert?: boolean }">
import { stepOf } from './keys.ts'

const { tabs } = defineProps<{ label: string; tabs: Tab[] }>()
const chosen = defineModel<Name>({ required: true })

function onKey(event: KeyboardEvent, at: number): void {
  const next = stepOf(event.key, at, tabs.length, 'row')
  if (next === undefined) return
  event.preventDefault()
  chosen.value = tabs[next].name
  const strip = (event.currentTarget as HTMLElement).parentElement
  strip?.querySelectorAll('button')[next].focus()
}
</script>

<template>
  <div class="tabs" role="tablist" :aria-label="label">
    <button
      v-for="(tab, at) in tabs"
      :key="tab.name"
      type="button"
      role="tab"
      :aria-selected="tab.name === chosen"
      :tabindex="tab.name === chosen ? 0 : -1"
      @click="chosen = tab.name"
      @keydown="onKey($event, at)"
    >
      <slot :tab="tab">{{ tab.label }}</slot>
      <span v-if="tab.alert" class="alert" title="Something here needs correcting" />
    </button>
  </div>
</template>

<style scoped>
.tabs {
  display: flex;
  flex: none;
  flex-wrap: wrap;
  box-shadow: inset 0 -1px var(--line);
}

button {
  height: 32px;
  padding: 0 clamp(4px, 2vw - 16px, 9px);
  border: none;
  border-radius: 0;
  background: none;
  color: var(--text-muted);
  font-weight: 500;
  outline-offset: -2px;
}

button[aria-selected='true'] {
  box-shadow: inset 0 -2px var(--accent);
  color: var(--text);
}

.alert {
  width: 6px;
  height: 6px;
  border-radius: 50%;
  background: var(--error);
}
</style>
