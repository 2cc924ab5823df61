import type { ProjectDetails } from '../../src-shared/api/project.ts'
import { comparisonConclusion } from '../../src-shared/comparison/conclusion.ts'
import { comparisonFigures } from '../../src-shared/comparison/figures.ts'
import { labelOf, letterOf, type Subject } from '../../src-shared/comparison/subject.ts'
import { comparisonTable, summaryTable } from '../../src-shared/comparison/table.ts'
import type { UnitSystem } from '../../src-shared/units.ts'
import { writeCase } from './case-chapter.ts'
import { titleBlock } from './panels.ts'
import { renderPdf } from './pdf.ts'
import type { Paper } from './style.ts'
import { Writer } from './writer.ts'

export interface ComparedSubjects {
  name: string
  subjects: Subject[]
  baseline: number
}

/** All that a report says, as plain data that can be sent to a worker. */
export interface ReportContents {
  kind: 'case' | 'comparison' | 'project'
  title: string
  details: ProjectDetails
  /** The project file's name. */
  fileName: string
  subjects: Subject[]
  comparisons: ComparedSubjects[]
  units: UnitSystem
  paper: Paper
  version: string
  /** YYYY-MM-DD. */
  date: string
}

/** With more columns than this there is room for their letters only. */
const MOST_NAMED_COLUMNS = 3

function writeComparison(writer: Writer, { name, subjects, baseline }: ComparedSubjects, isIntroduced: boolean): void {
  const { system } = writer
  const labels = subjects.map(labelOf)
  writer.chapter(name)
  if (!isIntroduced) {
    writer.section('Conclusion')
    writer.paragraphs(comparisonConclusion(subjects, labels))
    writer.tables([summaryTable(subjects, labels)])
  }
  const table = comparisonTable(subjects, baseline, system)
  const lettered = table.columns.map((column, at) => (at === 0 ? column : { ...column, heading: letterOf(at - 1) }))
  const isCrowded = subjects.length > MOST_NAMED_COLUMNS
  writer.section('Side by side')
  if (isCrowded) writer.paragraphs([labels.join('\n')])
  writer.tables([isCrowded ? { ...table, columns: lettered } : table])
  writer.section('Charts')
  writer.figures(comparisonFigures(subjects, system))
}

function writeSeveral(writer: Writer, { kind, subjects, comparisons, details }: ReportContents): void {
  const names = subjects.map((subject, at) => (kind === 'comparison' ? labelOf(subject, at) : subject.name))
  writer.section('Conclusion')
  writer.paragraphs(comparisonConclusion(subjects, names))
  writer.tables([summaryTable(subjects, names)])
  writer.section('Notes on the project')
  writer.paragraphs(details.notes.split(/\n\s*\n/))
  writer.contents(comparisons.length + subjects.length)
  for (const comparison of comparisons) writeComparison(writer, comparison, kind === 'comparison')
  subjects.forEach((subject, at) => {
    writer.chapter(names[at], subject.model.title)
    writeCase(writer, subject)
  })
}

export function reportPdf(contents: ReportContents): Promise<Uint8Array> {
  const { kind, title, details, fileName, subjects, units, paper, version, date } = contents
  const writer = new Writer(units, paper, kind !== 'case')
  const { author, checker, revision } = details
  const boxes: [string, string][][] = [
    [
      ['Project', details.title],
      ['Project file', fileName],
    ],
    [
      ['Author', author],
      ['Checker', checker],
      ['Revision', revision],
      ['Date', date],
    ],
  ]
  writer.content.push(titleBlock('Probabilistic fracture assessment', title, boxes, writer.width))
  if (kind === 'case') {
    writeCase(writer, subjects[0])
    writer.section('Notes on the project')
    writer.paragraphs(details.notes.split(/\n\s*\n/))
  } else writeSeveral(writer, contents)
  const isStale = subjects.some(({ edited }) => edited)
  const mark = [isStale && 'Holds a stale result', revision && `Revision ${revision}`].filter(Boolean).join('  ·  ')
  return renderPdf(writer.content, { paper, title, mark, author, version, date })
}
