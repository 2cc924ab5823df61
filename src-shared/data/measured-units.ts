import { type Dimension, DIMENSION_NAMES, type Unit, unitsOf } from '../units.ts'

export interface MeasuredUnit extends Unit {
  dimension: Dimension
}

function laboratoryUnit(name: string, dimension: Dimension, factor: number, label = name): MeasuredUnit {
  return { name, label, dimension, factor, offset: 0 }
}

/** The units of a case, and a few that only a laboratory writes. */
export const MEASURED_UNITS: MeasuredUnit[] = [
  ...DIMENSION_NAMES.flatMap((dimension) => unitsOf(dimension).map((unit) => ({ ...unit, dimension }))),
  laboratoryUnit('%', 'none', 0.01),
  laboratoryUnit('microstrain', 'none', 1e-6, 'µε'),
  laboratoryUnit('um', 'length', 1e-3, 'µm'),
  laboratoryUnit('J/m^2', 'energyRelease', 1e-3, 'J/m²'),
]

/** A unit that is not known keeps its text as a label, and its values stay as they are. */
export function measuredUnit(name: string): MeasuredUnit {
  return MEASURED_UNITS.find((unit) => unit.name === name) ?? laboratoryUnit(name, 'none', 1)
}

export function isKnownUnit(name: string): boolean {
  return MEASURED_UNITS.some((unit) => unit.name === name)
}

/** One spelling for MPa√m, MPa.m^0,5, MPa sqrt(m), MPa·m½ and their like. */
function spelling(text: string): string {
  return text
    .replace(/º/g, '°')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\s*·⋅•×^(){}]|\.(?!\d)|(?<=[a-z])-(?=[a-z√])/g, '')
    .replace(/(?:√|sqrt|root)(mm|m|in)/, '$10.5')
    .replace(/0,5|1[/⁄]2|(?<=[a-z])\.5/, '0.5')
    .replace(/1,5|3[/⁄]2/, '1.5')
    .replace(/−/g, '-')
}

const OTHER_SPELLINGS: Record<string, string[]> = {
  '': ['-', '–', '1', 'mm/mm', 'm/m', 'in/in'],
  '%': ['percent', 'pct'],
  microstrain: ['µm/m', 'um/m'],
  in: ['inch', 'inches'],
  MPa: ['N/mm2', 'MN/m2', 'Nmm-2', 'МПа'],
  GPa: ['kN/mm2', 'ГПа'],
  mm: ['мм'],
  bar: ['barg'],
  psi: ['psig', 'lbf/in2', 'lb/in2'],
  'kJ/m^2': ['kN/m', 'kJm-2'],
  'lbf/in': ['lb/in', 'in-lb/in2', 'in-lbf/in2'],
  'kip/in': ['in-kip/in2'],
  'kip*in': ['in-kip'],
  'kip*ft': ['ft-kip'],
  // A code page without the root sign saves it as v or ?.
  'MPa*m^0.5': ['MN/m^1.5', 'MNm^-1.5', 'MPavm', 'MPa?m', 'МПа√м'],
  'ksi*in^0.5': ['ksivin', 'ksi?in'],
  'N/mm^1.5': ['MPa√mm', 'Nmm^-1.5'],
  deg: ['degrees'],
}

const BY_SPELLING = new Map([
  ...MEASURED_UNITS.flatMap(({ name, label }) => [name, label].map((text) => [spelling(text), name] as const)),
  ...Object.entries(OTHER_SPELLINGS).flatMap(([name, texts]) => texts.map((text) => [spelling(text), name] as const)),
])

/** The name of the unit that a file spells so; undefined when there is none. */
export function recogniseUnit(text: string): string | undefined {
  const name = BY_SPELLING.get(spelling(text))
  // Case tells N from n, N·m from nm and MN from mN; nobody means millipascals by mpa.
  const caseMatters = name !== undefined && /^(M?N|K|m|s|h)(\*m+)?$/.test(name)
  return caseMatters && name[0] !== text.trim()[0] ? undefined : name
}
