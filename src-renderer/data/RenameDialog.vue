<script setup lang="ts">
import { ref } from 'vue'
import type { DataSet } from '../../src-shared/api/data.ts'
import { LIMITS } from '../../src-shared/limits.ts'
import BaseDialog from '../common/BaseDialog.vue'
import { useData } from './store.ts'

const { set } = defineProps<{ set: DataSet }>()
const emit = defineEmits<{ close: [] }>()
const name = ref(set.name)

async function rename(): Promise<void> {
  if (name.value === '') return
  await useData().update({ id: set.id, name: name.value })
  emit('close')
}
</script>

<template>
  <BaseDialog title="Rename data set" :width="400" @close="emit('close')">
    <label class="field">
      <span>Name</span>
      <input v-model.trim="name" :maxlength="LIMITS.nameLength" autofocus @keydown.enter.prevent="rename" />
    </label>
    <template #actions>
      <button @click="emit('close')">Cancel</button>
      <button class="primary" :disabled="name === ''" @click="rename">Rename</button>
    </template>
  </BaseDialog>
</template>
