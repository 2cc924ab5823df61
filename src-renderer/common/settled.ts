import { type Ref, ref, watch } from 'vue'

const SETTLE_MS = 300

/** Follows a condition, but turns true only once it has lasted a moment: a quick rerun then causes no flicker. */
export function useSettled(condition: () => boolean): Ref<boolean> {
  const settled = ref(condition())
  watch(condition, (holds, _, onCleanup) => {
    if (!holds) return void (settled.value = false)
    const timer = setTimeout(() => (settled.value = true), SETTLE_MS)
    onCleanup(() => clearTimeout(timer))
  })
  return settled
}
