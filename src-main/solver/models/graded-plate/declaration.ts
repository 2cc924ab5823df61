import type { InputDeclaration, ModelDeclaration, Quantity } from '../../../../src-shared/declaration.ts'
import { positions } from '../model.ts'
import { INITIATION, TOUGHNESS } from '../parts/initiation.ts'
import { MODULUS, POISSON } from '../parts/material.ts'
import { MESH } from '../parts/mesh.ts'
import { REMOTE_STRESS, size } from '../plates/declaration.ts'
import { RAHMAN_2006 } from '../sources.ts'

const INPUTS = [
  size('width', 'Width', 'W', 'From the cracked edge to the far edge.'),
  size('length', 'Length', 'L', 'From the fixed end to the loaded end. The crack lies half-way.'),
  size('crackLength', 'Crack length', 'a', 'From the edge to the tip.', 'Crack'),
  POISSON,
  {
    ...MODULUS,
    name: 'modulus1',
    label: 'Modulus, far side',
    symbol: 'E_1',
    help: 'The modulus that is approached towards the uncracked edge.',
  },
  {
    ...MODULUS,
    name: 'modulus2',
    label: 'Modulus, cracked side',
    symbol: 'E_2',
    help: 'The modulus that is approached towards the cracked edge.',
  },
  {
    name: 'gradation',
    label: 'Gradation',
    symbol: 'β',
    dimension: 'inverseLength',
    group: 'Material',
    help: 'The modulus changes over a band about 2/β wide, through the centre of the plate. Zero makes it uniform.',
    bounds: { atLeast: 0 },
  },
  {
    name: 'gradationAngle',
    label: 'Gradation angle',
    symbol: 'θ',
    dimension: 'angle',
    group: 'Material',
    help: 'The direction from E₂ to E₁: 0° is along the crack, and 90° towards the loaded end.',
    default: 0,
  },
  REMOTE_STRESS,
  {
    name: 'shear',
    label: 'Remote shear',
    symbol: 'τ',
    dimension: 'stress',
    group: 'Load',
    help: 'The uniform shear on the loaded end. Positive acts away from the cracked edge, and opens the crack.',
    default: 0,
  },
  {
    ...TOUGHNESS,
    label: 'Fracture toughness',
    symbol: 'K_Ic',
    dimension: 'stressIntensity',
    help: 'The mode I toughness at the tip. Without it there are responses but no probability.',
    typical: 100,
  },
] as const satisfies InputDeclaration[]

export const at = positions(INPUTS)

export const RESPONSES = [
  { name: 'Keff', label: 'Effective stress intensity', symbol: 'K_eff', dimension: 'stressIntensity' },
  { name: 'KI', label: 'Opening stress intensity', symbol: 'K_I', dimension: 'stressIntensity' },
  { name: 'KII', label: 'Sliding stress intensity', symbol: 'K_II', dimension: 'stressIntensity' },
  { name: 'kinkAngle', label: 'Kink angle', symbol: 'Θ', dimension: 'angle' },
] as const satisfies Quantity[]

export const out = positions(RESPONSES)

export const DECLARATION: ModelDeclaration = {
  id: 'graded-plate',
  title: 'Graded plate with an edge crack',
  summary: 'Mixed-mode stress intensities of an elastic plate whose modulus varies smoothly, under tension and shear.',
  sources: [`${RAHMAN_2006}.`],
  validity: [
    'The plate is elastic and in plane strain, with one end fixed.',
    'The crack is open: contact between its faces is not modelled.',
    'The mesh follows the modulus while β W is at most 60, and the two moduli are within a factor of 100.',
    'The length is from a fifth of the width to 50 times it.',
  ],
  options: [MESH],
  inputs: [...INPUTS],
  criteria: [INITIATION],
}
