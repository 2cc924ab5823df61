import { readdirSync } from 'node:fs'
import { basename, join } from 'node:path'
import type { Example } from '../../src-shared/api/application.ts'
import type { Case } from '../../src-shared/case.ts'
import { refusal } from '../../src-shared/errors.ts'
import { readCaseFile } from '../exchange/case-file.ts'
import { installed } from '../installation.ts'
import { MODELS } from '../solver/models/index.ts'
import type { Model } from '../solver/models/model.ts'

export function modelNamed(id: string): Model {
  const model = MODELS.find(({ declaration }) => declaration.id === id)
  if (model) return model
  const known = MODELS.map(({ declaration }) => declaration.id).join(', ')
  throw refusal([{ path: 'model', message: `There is no model "${id}". The models are ${known}.` }])
}

export function starterCase({ declaration, starter }: Model): Case {
  return { name: declaration.title, model: declaration.id, ...starter }
}

/** In the order of the models, and then of their files' names. */
export function listExamples(): Example[] {
  const folder = installed('resources', 'examples')
  const files = readdirSync(folder).filter((file) => file.endsWith('.json'))
  const examples = files
    .sort()
    .map((file) => ({ id: basename(file, '.json'), definition: readCaseFile(join(folder, file)) }))
  return MODELS.flatMap(({ declaration }) => examples.filter(({ definition }) => definition.model === declaration.id))
}
