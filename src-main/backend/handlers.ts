import type { CALLS } from '../../src-shared/api/index.ts'
import { applicationHandlers } from './application.ts'
import { caseHandlers } from './cases.ts'
import { comparisonHandlers } from './comparisons.ts'
import type { Handlers } from './context.ts'
import { dataHandlers } from './data.ts'
import { programHandlers } from './programs.ts'
import { projectHandlers } from './project.ts'
import { reportHandlers } from './reports.ts'
import { runHandlers } from './runs.ts'

export const HANDLERS: Handlers<typeof CALLS> = {
  ...applicationHandlers,
  ...projectHandlers,
  ...caseHandlers,
  ...runHandlers,
  ...comparisonHandlers,
  ...dataHandlers,
  ...reportHandlers,
  ...programHandlers,
}
