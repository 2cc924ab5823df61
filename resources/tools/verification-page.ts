// Recomputes every verification case and writes docs/verification.md.
import { writeFileSync } from 'node:fs'
import { installed, WORKER_FILE } from '../../src-main/installation.ts'
import { createRunner } from '../../src-main/jobs/runner.ts'
import { verificationMarkdown } from '../../src-main/report/verification/markdown.ts'
import { recompute } from '../../src-main/report/verification/recompute.ts'
import { readReferences } from '../../src-main/report/verification/references.ts'
import { verdictOf, type VerifiedCase } from '../../src-shared/verification.ts'

const runner = createRunner({ workerFile: WORKER_FILE })
const cases: VerifiedCase[] = []
for (const reference of readReferences()) cases.push(await recompute(reference, (each) => runner.assess(each)))
await runner.close()

writeFileSync(installed('docs', 'verification.md'), verificationMarkdown(cases))
console.log(verdictOf(cases))
if (cases.some(({ passed }) => !passed)) process.exitCode = 1
