import { formatNumber, formatReliability } from '../numbers.ts'
import { countCell, indexCell, NO_VALUE, numbers, probabilityCell, textCell } from '../presentation/cells.ts'
import { withoutEmptyColumns, words } from '../presentation/cells.ts'
import { strictest } from '../presentation/headline.ts'
import { capitalised } from '../presentation/words.ts'
import type { Cell, Table } from '../table.ts'
import type { UnitSystem } from '../units.ts'
import { agree, caseEntries, differs, type Line, linesOf } from './input-lines.ts'
import { resultEntries } from './result-lines.ts'
import { labelOf, letterOf, stateOf, type Subject } from './subject.ts'

function section(text: string, rows: Cell[][]): Cell[][] {
  if (rows.length === 0) return []
  return [[{ text, heading: true }, ...rows[0].slice(1).map(() => ({ text: '' }))], ...rows]
}

function rowOf({ label, entries }: Line): Cell[] {
  return [{ text: label }, ...entries.map((entry) => entry?.cell ?? NO_VALUE)]
}

/** The cells that are not as in the baseline are marked. */
function markedRowOf({ label, entries }: Line, baseline: number): Cell[] {
  const cells = entries.map((entry) => ({ ...(entry?.cell ?? NO_VALUE), marked: !agree(entry, entries[baseline]) }))
  return [{ text: label }, ...cells]
}

function stateCell(subject: Subject): Cell {
  return { text: stateOf(subject), marked: !subject.run || Boolean(subject.edited) }
}

function resultRows(subjects: Subject[], baseline: number, system: UnitSystem): Cell[][] {
  const reference = subjects[baseline].run?.result
  const columns = subjects.map(({ run }) => (run ? resultEntries(run.result, reference, system) : []))
  const groups = Math.max(...columns.map(({ length }) => length))
  const lines = Array.from({ length: groups }, (_, group) =>
    linesOf(columns.map((column) => column[group] ?? [])),
  ).flat()
  const rows = lines.map(rowOf).filter((row) => row.slice(1).some((cell) => cell !== NO_VALUE))
  return [[{ text: 'State' }, ...subjects.map(stateCell)], ...rows]
}

/** A column a subject: what differs between them, then their results, then what they share. */
export function comparisonTable(subjects: Subject[], baseline: number, system: UnitSystem): Table {
  const lines = linesOf(
    subjects.map(({ definition, model, run }) => caseEntries(definition, model, system, run?.result.legend)),
  )
  const headings = subjects.map((subject, at) => labelOf(subject, at) + (at === baseline ? ' (baseline)' : ''))
  const isStale = subjects.some(({ edited }) => edited)
  return {
    title: 'Inputs and results side by side',
    columns: [...words('Item'), ...numbers(...headings)],
    rows: [
      ...section(
        'Inputs that differ',
        lines.filter(differs).map((line) => markedRowOf(line, baseline)),
      ),
      ...section('Results', resultRows(subjects, baseline, system)),
      ...section('Inputs in common', lines.filter((line) => !differs(line)).map(rowOf)),
    ],
    note:
      `A marked input differs from the baseline, ${letterOf(baseline)}. A random input is given by its mean.` +
      (isStale ? ' A stale column shows the inputs that its result was solved for.' : ''),
  }
}

/** What has been edited since a stale subject's run. */
export function editsTable({ definition, edited = definition, model }: Subject, system: UnitSystem): Table {
  return {
    title: 'Edits since the run',
    columns: [...words('Item'), ...numbers('In the run', 'In the case now')],
    rows: linesOf([definition, edited].map((each) => caseEntries(each, model, system)))
      .filter(differs)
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
