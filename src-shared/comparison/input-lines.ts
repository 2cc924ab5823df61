import { type Case, DEFAULT_SEED, isFormula, isRandom, METHOD_LABELS } from '../case.ts'
import type { ModelDeclaration } from '../declaration.ts'
import { formatExact, formatReliability } from '../numbers.ts'
import { NO_VALUE } from '../presentation/cells.ts'
import { describeInput, usedInputs, usedOptions } from '../presentation/inputs.ts'
import { capitalised, headed } from '../presentation/words.ts'
import type { Legend } from '../result.ts'
import type { Cell } from '../table.ts'
import { displayUnit, type UnitSystem } from '../units.ts'

/** One thing that a case says or a result gives. Entries with the same key share a line. */
export interface Entry {
  key: string
  label: string
  cell: Cell
  /** Decides whether two cases agree, where the cell's text does not say all. */
  essence?: string
}

export interface Line {
  label: string
  entries: (Entry | undefined)[]
}

/** A case's or a result's entries, in groups that stay together whichever columns have them. */
export type EntryGroups = Entry[][]

/** A line for each key that any column has: group by group, and within one in the order that they first come. */
export function linesOf(columns: EntryGroups[]): Line[] {
  const count = Math.max(...columns.map(({ length }) => length))
  const inOrder = Array.from({ length: count }, (_, group) => columns.flatMap((groups) => groups[group] ?? [])).flat()
  const byKey = columns.map((groups) => new Map(groups.flat().map((entry) => [entry.key, entry])))
  return [...Map.groupBy(inOrder, ({ key }) => key)].map(([key, [{ label }]]) => ({
    label,
    entries: byKey.map((entries) => entries.get(key)),
  }))
}

export function agree(a: Entry | undefined, b: Entry | undefined): boolean {
  return (a?.essence ?? a?.cell.text) === (b?.essence ?? b?.cell.text)
}

export function differs(entries: Line['entries']): boolean {
  return entries.some((entry) => !agree(entry, entries[0]))
}

function textEntry(label: string, text: string | undefined, essence?: unknown): Entry[] {
  return text ? [{ key: label, label, cell: { text }, essence: JSON.stringify(essence) }] : []
}

/** In the system's own unit whatever was typed, so that 1.4 in and 35.56 mm agree. */
function inputEntries(definition: Case, model: ModelDeclaration, system: UnitSystem, legend?: Legend): Entry[] {
  return usedInputs(definition, model).map((used) => {
    const { input, quantity } = used
    const unit = displayUnit(quantity.dimension, system)
    const described = describeInput(used, unit, legend)
    const exact = describeInput({ ...used, isDefault: false }, unit, undefined, formatExact)
    const essence = `${exact.value.text} ${exact.definition}`
    const line = { key: `${quantity.name} ${quantity.dimension}`, label: headed(quantity.label, unit.label), essence }
    if (!isRandom(input) && !isFormula(input)) return { ...line, cell: described.value }
    const text =
      described.value === NO_VALUE ? described.definition : `${described.value.text}\n${described.definition}`
    return { ...line, cell: { text } }
  })
}

function methodText({ method: { name = 'auto', seed = DEFAULT_SEED, ...settings } = {} }: Case): string {
  const given = Object.entries({ ...(seed !== DEFAULT_SEED && { seed }), ...settings }).sort()
  return [METHOD_LABELS[name], ...given.map(([key, value]) => `${key.replace('Cov', ' CoV')} ${value}`)].join(', ')
}

/** All that a case says, ready to stand beside another's. */
export function caseEntries(
  definition: Case,
  model: ModelDeclaration,
  system: UnitSystem,
  legend?: Legend,
): EntryGroups {
  const { correlations = [], sweep = [], safety, criterion: asked } = definition
  const labelOf = (input: string): string => model.inputs.find(({ name }) => name === input)?.label ?? input
  const criterion = model.criteria.find(({ name }) => name === asked) ?? model.criteria[0]
  const swept = sweep.map(({ input, values }) => `${labelOf(input)}, ${values.length} values`)
  const testScatter = safety?.testCov === undefined ? '' : `${formatExact(100 * safety.testCov)} %`
  return [
    textEntry('Model', model.title),
    textEntry('Criterion', criterion && capitalised(criterion.label)),
    usedOptions(definition, model).flatMap(({ option, text, value }) => textEntry(option.label, text, value)),
    inputEntries(definition, model, system, legend),
    correlations.flatMap(({ between, rho }) =>
      textEntry(`Correlation: ${between.map(labelOf).sort().join(' and ')}`, formatExact(rho)),
    ),
    textEntry('Method', methodText(definition)),
    textEntry(
      'Sweep',
      swept.join('; '),
      sweep.map(({ input, values, unit }) => [input, values, unit]),
    ),
    textEntry('Target reliabilities', safety?.reliabilities.map(formatReliability).join(', ')),
    textEntry('Scatter of the tests, CoV', testScatter),
  ]
}
