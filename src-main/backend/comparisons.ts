import type { comparisonCalls } from '../../src-shared/api/comparisons.ts'
import { deleteComparison, listComparisons, saveComparison } from '../store/comparisons.ts'
import type { Handlers } from './context.ts'

export const comparisonHandlers: Handlers<typeof comparisonCalls> = {
  'comparisons.list': (_, { project }) => listComparisons(project()),
  'comparisons.save': ({ id, comparison }, { project }) => saveComparison(project(), comparison, id),
  'comparisons.delete': ({ id }, { project }) => {
    deleteComparison(project(), id)
    return null
  },
}
