<script setup lang="ts">
import { computed } from 'vue'
import { formatNumber } from '../../src-shared/numbers.ts'
import type { Curve } from '../../src-shared/result.ts'
import { fromBase, type Unit } from '../../src-shared/units.ts'

const { curve, unit } = defineProps<{ curve?: Curve; unit?: Unit }>()

const outline = computed(() => {
  if (!curve || curve.x.length < 2) return undefined
  const [first, last, peak] = [curve.x[0], curve.x[curve.x.length - 1], Math.max(...curve.y)]
  const points = curve.x.map((x, at) => `${(100 * (x - first)) / (last - first)} ${21 - (20 * curve.y[at]) / peak}`)
  return peak > 0 && last > first ? `M0 21 L${points.join(' L')} L100 21` : undefined
})
const ends = computed(() =>
  curve && unit ? [curve.x[0], curve.x[curve.x.length - 1]].map((x) => formatNumber(fromBase(x, unit))) : [],
)
</script>

<template>
  <div class="small-density muted" aria-hidden="true">
    <template v-if="outline">
      <span>{{ ends[0] }}</span>
      <svg viewBox="0 0 100 22" preserveAspectRatio="none"><path :d="outline" /></svg>
      <span>{{ ends[1] }}</span>
    </template>
  </div>
</template>

<style scoped>
.small-density {
  display: flex;
  gap: 4px;
  align-items: end;
  justify-content: end;
  font-size: 10.5px;
  white-space: nowrap;
  container-type: inline-size;
}

span:last-child {
  min-width: 36px;
}

svg {
  flex: 0 1 76px;
  min-width: 0;
  height: 22px;
  overflow: visible;
}

path {
  fill: var(--accent-soft);
  stroke: var(--accent);
  vector-effect: non-scaling-stroke;
}

@container (width < 140px) {
  span {
    display: none;
  }
}
</style>
