import type { Options } from '../../../../src-shared/declaration.ts'
import { interpolate, segmentOf } from '../../numerics/interpolation.ts'
import { CURVE } from './declaration.ts'
import { TableReader } from './table-options.ts'

export const PROOF_STRAIN = 0.002

/** A table's first point is elastic when its slope is this close to the modulus. */
const ELASTIC_TOLERANCE = 0.15

/** A yield plateau is tilted down to this slope (proof stresses per unit strain), so that J has no jump. */
const LEAST_HARDENING = 0.05

/** Plastic strain against stress over yield strength, so that one shape serves every sampled strength and modulus. */
export interface Hardening {
  plasticStrain(ratio: number, n: number): number
  /** The ratio at which the data end. */
  end: number
}

const RAMBERG_OSGOOD: Hardening = {
  plasticStrain: (ratio, n) => PROOF_STRAIN * ratio ** Math.max(1, n),
  end: Infinity,
}

/** The slope that the table's own plastic strains are measured from. */
function elasticSlope(table: TableReader, modulus: number): number {
  const [strains, stresses] = table.columns
  const first = stresses.findIndex((stress) => stress > 0)
  const share = stresses[first] / strains[first] / modulus
  if (!(share > 0.05 && share < 1.5)) {
    throw table.fault(
      'The curve does not start at a slope near the elastic modulus. Give total strain, not in per cent, and then stress.',
    )
  }
  return share > 1 - ELASTIC_TOLERANCE ? share * modulus : modulus
}

function tabulated(table: TableReader, modulus: number): Hardening {
  for (const column of [0, 1]) table.demandNotNegative(column)
  table.demandRising(0)
  table.demandNotFalling(1)
  const slope = elasticSlope(table, modulus)
  const [strains, measured] = table.columns
  const stresses = [0]
  const plastic = [0]
  measured.forEach((stress, row) => {
    if (stress === 0) return
    stresses.push(stress)
    plastic.push(Math.max(plastic[plastic.length - 1], strains[row] - stress / slope))
  })
  const last = plastic.length - 1
  if (plastic[last] < PROOF_STRAIN) throw table.fault('The curve must reach 0.2 % plastic strain, its proof stress.')
  const proof = interpolate(plastic, stresses, PROOF_STRAIN)
  const ratios = stresses.map((stress) => stress / proof)
  for (let i = last - 1; i > 0; i--) {
    ratios[i] = Math.min(ratios[i], ratios[i + 1] - LEAST_HARDENING * (plastic[i + 1] - plastic[i] + 1e-9))
  }
  return {
    plasticStrain(ratio) {
      const i = segmentOf(ratios, ratio)
      return plastic[i] + ((plastic[i + 1] - plastic[i]) * (ratio - ratios[i])) / (ratios[i + 1] - ratios[i])
    },
    end: ratios[last],
  }
}

/** The case's table, or else ε = σ/E + 0.002 (σ/Sy)ⁿ. `modulus` is the mean. */
export function hardeningOf(options: Options, modulus: number): Hardening {
  const table = TableReader.of(CURVE, options)
  return table ? tabulated(table, modulus) : RAMBERG_OSGOOD
}
