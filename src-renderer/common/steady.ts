import { computed, type ComputedRef } from 'vue'

/**
 * A computed value that stays the same object while its content does. Each edit copies the whole case, and would
 * otherwise redraw every part of the editor.
 */
export function steady<T>(compute: () => T): ComputedRef<T> {
  return computed((before) => {
    const now = compute()
    return JSON.stringify(now) === JSON.stringify(before) ? (before as T) : now
  })
}
