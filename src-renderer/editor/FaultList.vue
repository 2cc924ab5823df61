<script setup lang="ts">
import { useEditedCase } from './edited-case.ts'

defineProps<{ path: string }>()
const edited = useEditedCase()
</script>

<template>
  <p v-for="message in edited.faultsAt(path)" :key="message" class="fault" role="alert">{{ message }}</p>
</template>
