import type { Case } from '../case.ts'
import type { Result } from '../result.ts'
import type { UnitSystem } from '../units.ts'
import { conclusionOf } from './headline.ts'
import { tablesOf } from './tables.ts'
import { alignedText, printable, wrapped } from './terminal.ts'

/** A result as the command line prints it, with no final line break. */
export function summaryText(definition: Case, result: Result, system: UnitSystem): string {
  const blocks = [
    [definition.name, result.legend.modelTitle].flatMap((line) => (line ? [printable(line)] : [])),
    conclusionOf(result, system).map((sentence) => wrapped(sentence)),
    result.warnings.map(({ message }) => wrapped(message, 'Warning: ')),
    ...tablesOf(result, system).map((table) => [alignedText(table)]),
  ]
  return blocks
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')
}
