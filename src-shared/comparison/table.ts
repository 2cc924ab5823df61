import { formatNumber, formatReliability } from '../numbers.ts'
import { countCell, indexCell, NO_VALUE, numbers, probabilityCell, textCell } from '../presentation/cells.ts'
import { withoutEmptyColumns, words } from '../presentation/cells.ts'
import { strictest } from '../presentation/headline.ts'
import { capitalised } from '../presentation/words.ts'
import type { Cell, Table } from '../table.ts'
import type { UnitSystem } from '../units.ts'
import { agree, caseEntries, differs, type Line, linesOf } from './input-lines.ts'
import { resultEntries } from './result-lines.ts'
import { letterOf, markedLabelOf, stateOf, type Subject } from './subject.ts'

function section(text: string, rows: Cell[][]): Cell[][] {
  if (rows.length === 0) return []
  return [[{ text, heading: true }, ...rows[0].slice(1).map(() => ({ text: '' }))], ...rows]
}

function rowOf({ label, entries }: Line): Cell[] {
  return [{ text: label }, ...entries.map((entry) => entry?.cell ?? NO_VALUE)]
}

/** The columns that a line speaks of: those of the models that have it. */
function concerned({ entries }: Line, subjects: Subject[]): number[] {
  const models = subjects.filter((_, at) => entries[at]).map(({ model }) => model.id)
  return subjects.flatMap(({ model }, at) => (models.includes(model.id) ? [at] : []))
}

/** A cell is marked where it is not as in the baseline; or, if that has no such input, as in the first that has. */
function markedRowOf(line: Line, columns: number[], baseline: number): Cell[] {
  const { entries } = line
  const reference = entries[columns.includes(baseline) ? baseline : columns[0]]
  const [label, ...cells] = rowOf(line)
  return [
    label,
    ...cells.map((cell, at) => ({ ...cell, marked: columns.includes(at) && !agree(entries[at], reference) })),
  ]
}

function inputRows(
  subjects: Subject[],
  baseline: number,
  system: UnitSystem,
): Record<'differing' | 'common' | 'particular', Cell[][]> {
  const rows: ReturnType<typeof inputRows> = { differing: [], common: [], particular: [] }
  const said = subjects.map(({ definition, model, run }) => caseEntries(definition, model, system, run?.result.legend))
  for (const line of linesOf(said)) {
    const columns = concerned(line, subjects)
    if (differs(columns.map((at) => line.entries[at]))) rows.differing.push(markedRowOf(line, columns, baseline))
    else rows[columns.length === subjects.length ? 'common' : 'particular'].push(rowOf(line))
  }
  return rows
}

function stateCell(subject: Subject): Cell {
  return { text: stateOf(subject), marked: !subject.run || Boolean(subject.edited) }
}

function resultRows(subjects: Subject[], baseline: number, system: UnitSystem): Cell[][] {
  const reference = subjects[baseline].run?.result
  const columns = subjects.map(({ run }) => (run ? resultEntries(run.result, reference, system) : []))
  const rows = linesOf(columns)
    .map(rowOf)
    .filter((row) => row.slice(1).some((cell) => cell !== NO_VALUE))
  return [[{ text: 'State' }, ...subjects.map(stateCell)], ...rows]
}

/** A column a subject: what differs between them, then their results, then what they share. */
export function comparisonTable(subjects: Subject[], baseline: number, system: UnitSystem): Table {
  const { differing, common, particular } = inputRows(subjects, baseline, system)
  const headings = subjects.map((subject, at) => markedLabelOf(subject, at) + (at === baseline ? ' (baseline)' : ''))
  const isMixed = subjects.some(({ model }) => model.id !== subjects[0].model.id)
  const isStale = subjects.some(({ edited }) => edited)
  return {
    title: 'Inputs and results side by side',
    columns: [...words('Item'), ...numbers(...headings)],
    rows: [
      ...section('Inputs that differ', differing),
      ...section('Results', resultRows(subjects, baseline, system)),
      ...section('Inputs in common', common),
      ...section('Inputs that only some of the models have', particular),
    ],
    note:
      `A marked input differs from the baseline, ${letterOf(baseline)}${isMixed ? ', or from the first column whose model has it' : ''}. A random input is given by its mean.` +
      (isStale ? ' A stale column shows the inputs that its result was solved for.' : ''),
  }
}

/** What has been edited since a stale subject's run. */
export function editsTable({ definition, edited = definition, model }: Subject, system: UnitSystem): Table {
  return {
    title: 'Edits since the run',
    columns: [...words('Item'), ...numbers('In the run', 'In the case now')],
    rows: linesOf([definition, edited].map((each) => caseEntries(each, model, system)))
      .filter(({ entries }) => differs(entries))
      .map(rowOf),
  }
}

/** A line a subject, however many there are. `names` are theirs, in the same order. */
export function summaryTable(subjects: Subject[], names: string[]): Table {
  const rows = subjects.map((subject, at) => {
    const { probability, legend, safety, warnings } = subject.run?.result ?? {}
    const { factor, reliability = 0 } = strictest(safety) ?? {}
    return [
      { text: names[at] },
      textCell(probability && legend && capitalised(legend.failure)),
      probabilityCell(probability),
      indexCell(probability?.beta),
      textCell(factor ? `${formatNumber(factor)} at ${formatReliability(reliability)}` : undefined),
      countCell(warnings?.length),
      stateCell(subject),
    ]
  })
  const results = numbers('Probability', 'Index β', 'Safety factor', 'Warnings')
  const columns = [...words('Case', 'Criterion'), ...results, ...words('State')]
  return withoutEmptyColumns({ title: 'The cases at a glance', columns, rows })
}
