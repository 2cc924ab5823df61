import { formatCount, formatNumber, withUnit } from '../numbers.ts'
import { numberCell, numbers, symbolCell, words } from '../presentation/cells.ts'
import type { Cell, Table } from '../table.ts'
import { displayUnit, fromBase, type Unit, type UnitSystem } from '../units.ts'
import { type CurveFit, CURVES } from './curves.ts'
import { BOOTSTRAP_SAMPLES, type ColumnFits, type FitTest, SIGNIFICANCE } from './fits.ts'
import { type SkippedCell, skippedText } from './measurements.ts'

/** Enough digits to show the scatter: more for a diameter of 152.41 ± 0.02. */
function digitsFor({ mean, sd }: ColumnFits): number {
  return Math.max(4, 2 + Math.ceil(Math.log10(Math.abs(mean) / sd)))
}

export function sampleFacts(fits: ColumnFits, unit: Unit): { label: string; text: string }[] {
  const { count, mean, sd, min, max } = fits
  const shown = (value: number): string => formatNumber(fromBase(value, unit), digitsFor(fits))
  return [
    { label: 'Count', text: formatCount(count) },
    { label: 'Mean', text: withUnit(shown(mean), unit.label) },
    { label: 'Standard deviation', text: withUnit(formatNumber(sd / unit.factor, 4), unit.label) },
    { label: 'Range', text: withUnit(`${shown(min)} to ${shown(max)}`, unit.label) },
  ]
}

function pValueCell({ pValue }: FitTest): Cell {
  if (pValue <= 1 / (BOOTSTRAP_SAMPLES + 1)) return { text: '≤ 0.001' }
  return numberCell(pValue, (value) => value.toFixed(value < 0.1 ? 3 : 2))
}

export function rankingTable(fits: ColumnFits, unit: Unit): Table {
  const level = (value: number): Cell =>
    numberCell(fromBase(value, unit), (each) => formatNumber(each, digitsFor(fits)))
  return {
    title: `Fits to ${fits.column}${unit.label && ` in ${unit.label}`}`,
    columns: [
      ...words('Distribution'),
      ...numbers('Mean', 'SD', '5 %', '95 %', 'ΔAIC', 'KS p', 'AD p'),
      ...words('Verdict'),
    ],
    rows: fits.fits.map((fit) => [
      { text: fit.label },
      level(fit.mean),
      numberCell(fit.sd / unit.factor),
      level(fit.percentiles.lower),
      level(fit.percentiles.upper),
      numberCell(fit.deltaAic, (value) => (value < 1000 ? value.toFixed(1) : '> 999')),
      pValueCell(fit.kolmogorovSmirnov),
      pValueCell(fit.andersonDarling),
      { text: fit.rejected ? 'Rejected' : 'Not rejected' },
    ]),
    note:
      'Ranked by AIC; the data cannot tell apart fits within 2 of each other. A Kolmogorov-Smirnov (KS) or ' +
      `Anderson-Darling (AD) p below ${SIGNIFICANCE} rejects a fit.`,
  }
}

export function parameterTable({ curve, count, parameters }: CurveFit, system: UnitSystem): Table {
  return {
    title: `${CURVES[curve].label}: fit to ${formatCount(count)} points`,
    columns: [...words('Parameter', 'Symbol'), ...numbers('Value'), ...words('Unit')],
    rows: parameters.map((parameter) => {
      // A ratio with no symbol is an error or a scatter.
      const unit = parameter.symbol ? displayUnit(parameter.dimension, system) : { label: '%', factor: 0.01 }
      const value = numberCell(parameter.value / unit.factor, (each) =>
        parameter.symbol ? formatNumber(each, 4) : each.toFixed(1),
      )
      return [
        { text: parameter.label },
        parameter.symbol ? symbolCell(parameter) : { text: '' },
        value,
        { text: unit.label },
      ]
    }),
  }
}

/** A line for each cell, up to `most`, and then the rows of some more. */
export function skippedLines(skipped: SkippedCell[], most: number, count = skipped.length): string[] {
  const lines = skipped.slice(0, most).map(skippedText)
  if (count <= most) return lines
  const rows = skipped.slice(most, most + 20).map(({ row }) => row)
  return [
    ...lines,
    `${formatCount(count - most)} more are left out: rows ${rows.join(', ')}${count > most + 20 ? ' …' : '.'}`,
  ]
}
