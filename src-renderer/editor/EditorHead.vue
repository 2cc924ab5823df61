<script setup lang="ts">
import { computed, ref, watch } from 'vue'
import { LIMITS } from '../../src-shared/limits.ts'
import IconButton from '../common/IconButton.vue'
import MenuButton from '../common/MenuButton.vue'
import { hintOf, menuOf, perform } from '../shell/commands.ts'
import { useApplication } from '../stores/application.ts'
import { useDraft } from '../stores/draft.ts'
import { useProject } from '../stores/project.ts'
import { useUndo } from '../stores/undo.ts'
import { useEditedCase } from './edited-case.ts'
import { convertInputs } from './input-units.ts'

const [application, draft, edited] = [useApplication(), useDraft(), useEditedCase()]
const [project, undo] = [useProject(), useUndo()]

const name = ref(edited.definition.name ?? '')
const isTaken = computed(() => project.cases.some((other) => other.id !== draft.id && other.name === name.value.trim()))
watch(
  () => edited.definition.name,
  (stored) => stored !== name.value.trim() && showStoredName(),
)

function showStoredName(): void {
  name.value = edited.definition.name ?? ''
}

function rename(): void {
  const next = name.value.trim()
  if (next && !isTaken.value) draft.edit('Rename the case', (definition) => (definition.name = next))
}

const menu = computed(() => [
  ...menuOf(['rename-case', 'duplicate-case', 'delete-case'], ['export-case', 'export-mesh']),
  {
    label: `Convert the inputs to ${application.units} units`,
    startsGroup: true,
    disabled: Boolean(project.readOnly),
    act: () => draft.edit('Convert the inputs', (each) => convertInputs(each, edited.model, application.units)),
  },
])
</script>

<template>
  <header class="row">
    <h1 class="unseen">{{ edited.definition.name }}</h1>
    <input
      id="case-name"
      v-model="name"
      class="grow"
      aria-label="Case name"
      autocomplete="off"
      spellcheck="false"
      :title="name"
      :aria-invalid="isTaken"
      :maxlength="LIMITS.nameLength"
      :readonly="Boolean(project.readOnly)"
      @input="rename"
      @blur="showStoredName"
      @keydown.enter="($event.target as HTMLElement).blur()"
    />
    <span v-if="isTaken" class="fault" role="alert">Another case has this name.</span>
    <IconButton
      v-for="[direction, label, step] in [
        ['undo', 'Undo', undo.toUndo],
        ['redo', 'Redo', undo.toRedo],
      ] as const"
      :key="direction"
      :icon="direction"
      :label="label"
      :title="`${label}${step ? `: ${step}` : ''} (${hintOf(direction)})`"
      :disabled="!step"
      @click="perform(direction)"
    />
    <IconButton icon="help" label="About this model" @click="perform('help')" />
    <MenuButton label="Case menu" :items="menu" />
  </header>
</template>

<style scoped>
header {
  flex: none;
  gap: 2px;
  height: 44px;
  padding: 0 8px 0 6px;
  border-bottom: 1px solid var(--line);
}

input {
  height: 30px;
  font-size: 15px;
  font-weight: 600;
  text-overflow: ellipsis;
}

input:not(:hover, :focus) {
  border-color: transparent;
}
</style>
