import type { Axis, Chart, FactList, Figure, Series } from '../../../../src-shared/figure.ts'
import { formatCount, formatPercent } from '../../../../src-shared/numbers.ts'
import { fieldPlot } from '../../fem/field-plot.ts'
import { nodesOf } from '../../fem/mesh.ts'
import { mainDomain, ringDomains } from '../../fem/plate-mesh.ts'
import type { MeshDensity } from '../parts/mesh.ts'
import type { SolvedPlate } from './solve-plate.ts'

/** A crack-tip quantity of one plate, and the means to find it again. */
export interface MeshStudy {
  quantity: Axis
  density: MeshDensity
  /** What of the plate is drawn. */
  caption: string
  /** The drawing stops at this distance from the crack's plane. */
  reach: number
  solve(density: MeshDensity): SolvedPlate
  over(solved: SolvedPlate, domain: Float64Array): number
}

const NEXT: Record<MeshDensity, MeshDensity> = { coarse: 'normal', normal: 'fine', fine: 'normal' }

function stressField({ caption, reach }: MeshStudy, { solid, body, displacement }: SolvedPlate): Figure {
  const { mesh } = solid
  const isNearCrack = (element: number): boolean =>
    nodesOf(mesh, element).some((node) => Math.abs(mesh.coordinates[2 * node + 1]) < reach)
  const title = 'Mesh and stress at the mean inputs'
  return fieldPlot(body, displacement, { id: 'stress-field', title, caption, keep: isNearCrack })
}

function domainChart(quantity: Axis, rings: number[], values: number[], reported: number): Chart {
  const ends = [rings[0], rings[rings.length - 1]]
  const reach = Math.max(0.05 * reported, ...values.map((value) => 1.5 * Math.abs(value - reported)))
  const series: Series[] = [
    { name: 'Each ring', kind: 'points', x: rings, y: values },
    { name: 'Reported', kind: 'dashed', x: ends, y: [reported, reported] },
  ]
  return {
    kind: 'chart',
    id: 'domain-spread',
    topic: 'model',
    title: `${quantity.label} over its domains`,
    caption: 'Every ring of elements round the tip would give the same value on a perfect mesh.',
    x: { label: 'Ring, counted from the tip', dimension: 'none', min: ends[0] - 1, max: ends[1] + 1 },
    y: { ...quantity, min: reported - reach, max: reported + reach },
    series,
  }
}

/** The stress field, the spread over the domains, and the change on another mesh. */
export function meshFigures(study: MeshStudy): Figure[] {
  const { quantity, density, solve, over } = study
  const [solved, other] = [solve(density), solve(NEXT[density])]
  const [reported, onOther] = [solved, other].map((each) => over(each, mainDomain(each.solid.mesh)))
  if (!(reported > 0)) return [stressField(study, solved)]
  const domains = ringDomains(solved.solid.mesh)
  const values = domains.map(({ extension }) => over(solved, extension))
  const change = Math.abs(onOther / reported - 1)
  const quality: FactList = {
    kind: 'facts',
    id: 'mesh-quality',
    topic: 'model',
    title: 'Quality of the mesh',
    caption: 'At the mean inputs. The change on another mesh is the better guide to the error.',
    facts: [
      { label: 'Eight-node elements', value: formatCount(solved.body.elementCount) },
      { label: 'Equations', value: formatCount(solved.forces.length - solved.solid.fixed.length) },
      {
        label: 'Spread over the domains',
        value: formatPercent((Math.max(...values) - Math.min(...values)) / reported),
      },
      { label: `Change on the ${NEXT[density]} mesh`, value: change < 1e-4 ? 'Under 0.01 %' : formatPercent(change) },
    ],
  }
  const rings = domains.map(({ ring }) => ring)
  return [stressField(study, solved), domainChart(quantity, rings, values, reported), quality]
}
