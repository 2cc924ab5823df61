<script setup lang="ts">
import type { ModelDeclaration } from '../../src-shared/declaration.ts'
import { useNavigation } from '../stores/navigation.ts'

defineProps<{ model: ModelDeclaration }>()
const navigation = useNavigation()
</script>

<template>
  <section class="small">
    <div class="row">
      <h2 class="grow">{{ model.title }}</h2>
      <button class="link" @click="navigation.showHelp(`models/${model.id}`)">About this model</button>
    </div>
    <ul>
      <li v-for="limit in model.validity" :key="limit">{{ limit }}</li>
    </ul>
    <p v-for="source in model.sources" :key="source" class="muted">{{ source }}</p>
  </section>
</template>

<style scoped>
h2 {
  font-size: 13px;
}

ul {
  margin: 2px 0;
  padding-left: 18px;
}

p {
  margin-top: 6px;
}
</style>
