<script setup lang="ts">
import { formatMoment } from '../common/time.ts'
import { openProjectAt } from '../project/project-files.ts'
import { useApplication } from '../stores/application.ts'

const application = useApplication()
</script>

<template>
  <section class="recent">
    <h2 class="overline">Recent projects</h2>
    <button
      v-for="{ path, name, openedAt } in application.recent"
      :key="path"
      class="quiet"
      :title="path"
      @click="openProjectAt(path)"
    >
      <span class="clip name">{{ name }}</span>
      <span class="small">{{ formatMoment(openedAt) }}</span>
    </button>
    <p v-if="application.recent.length === 0" class="muted small">The projects that you open will be listed here.</p>
  </section>
</template>

<style scoped>
.recent {
  overflow: auto;
}

h2,
p {
  padding: 4px 7px;
}

button {
  display: grid;
  grid-template-columns: 100%;
  gap: 0;
  align-content: center;
  width: 100%;
  height: 44px;
  text-align: left;
}

.name {
  color: var(--text);
  font-weight: 500;
}
</style>
