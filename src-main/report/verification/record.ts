import { arch, cpus, release, type } from 'node:os'
import type { VerifiedCase } from '../../../src-shared/verification.ts'
import { VERSION } from '../../installation.ts'
import { today } from '../date.ts'

/** What was verified, when and on what: the output of `ligament verify --json`. */
export interface VerificationRecord {
  passed: boolean
  version: string
  /** YYYY-MM-DD. */
  date: string
  system: string
  processor: string
  cases: VerifiedCase[]
}

export function recordOf(cases: VerifiedCase[]): VerificationRecord {
  return {
    passed: cases.every(({ passed }) => passed),
    version: VERSION,
    date: today(),
    system: `${type()} ${release()}, Node ${process.versions.node}`,
    processor: [cpus().at(0)?.model.trim(), arch()].filter(Boolean).join(', '),
    cases,
  }
}
