import type { FailureMode } from '../model.ts'

export function collapseMode(margin: FailureMode['margin']): FailureMode {
  return { name: 'collapse', label: 'plastic collapse', margin }
}
