import { interpolate, segmentOf } from '../numerics/interpolation.ts'
import { dot } from '../numerics/sequences.ts'
import { type Instant, sectionShares, type ThermalProperties, type Wall } from './conduction.ts'

/** The free thermal strain against temperature, from the table's first row. */
function freeStrain({ temperatures, expansions }: ThermalProperties): (temperature: number) => number {
  const atRows = [0]
  for (let i = 1; i < temperatures.length; i++) {
    atRows.push(atRows[i - 1] + ((expansions[i - 1] + expansions[i]) / 2) * (temperatures[i] - temperatures[i - 1]))
  }
  const last = temperatures.length - 1
  return (temperature) => {
    const row = temperature >= temperatures[last] ? last : segmentOf(temperatures, temperature)
    const mean = (expansions[row] + interpolate(temperatures, expansions, temperature)) / 2
    return atRows[row] + mean * (temperature - temperatures[row])
  }
}

/**
 * The elastic axial stress over E/(1 - ν), at each instant and node, in a long pipe that is free to lengthen: the
 * section's mean thermal strain less the local one (Timoshenko and Goodier, Theory of Elasticity, the long cylinder).
 */
export function restrainedStrains(wall: Wall, instants: Instant[]): Float64Array[] {
  const shares = sectionShares(wall.innerRadius / wall.thickness)
  const strainAt = freeStrain(wall.properties)
  return instants.map(({ temperatures }) => {
    const strains = temperatures.map(strainAt)
    const mean = dot(shares, strains)
    for (let i = 0; i < strains.length; i++) strains[i] = mean - strains[i]
    return strains
  })
}
