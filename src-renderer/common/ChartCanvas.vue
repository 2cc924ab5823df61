<script setup lang="ts">
import { onBeforeUnmount, onMounted, ref, useTemplateRef, watch } from 'vue'
import { init } from '../../src-shared/charts/engine.ts'
import { chartOption } from '../../src-shared/charts/option.ts'
import type { Drawing } from '../../src-shared/figure.ts'
import { useApplication } from '../stores/application.ts'

const { figure, height } = defineProps<{ figure: Drawing; height: number }>()

const application = useApplication()
const frame = useTemplateRef('frame')
const width = ref(0)
const observer = new ResizeObserver(([entry]) => (width.value = Math.floor(entry.contentRect.width)))
let chart: ReturnType<typeof init> | undefined

function draw(): void {
  if (!frame.value || width.value === 0) return
  const size = { width: width.value, height }
  // Thousands of cells are too many for the document to hold as SVG.
  chart ??= init(frame.value, undefined, { renderer: figure.kind === 'chart' ? 'svg' : 'canvas', ...size })
  if (chart.getWidth() !== size.width || chart.getHeight() !== size.height) chart.resize(size)
  const theme = application.dark ? 'dark' : 'light'
  chart.setOption(chartOption(figure, { system: application.units, theme, ...size }), true)
}

watch(() => [figure, height, width.value, application.units, application.dark], draw, { flush: 'post' })
onMounted(() => frame.value && observer.observe(frame.value))
onBeforeUnmount(() => {
  observer.disconnect()
  chart?.dispose()
})
</script>

<template>
  <div ref="frame" class="chart" role="img" :aria-label="figure.title" :style="{ height: `${height}px` }" />
</template>

<style scoped>
.chart {
  /* The drawing follows the frame's width, and must never hold it open. */
  contain: inline-size;
}
</style>
