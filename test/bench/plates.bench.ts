// The plates against CalculiX on the same exported mesh, in CPU time on one core.
import { assess } from '../../src-main/solver/assessment/assess.ts'
import { Body } from '../../src-main/solver/fem/body.ts'
import { EquilibriumSolver } from '../../src-main/solver/fem/equilibrium.ts'
import { inputDeck } from '../../src-main/solver/fem/input-deck.ts'
import { mainDomain } from '../../src-main/solver/fem/plate-mesh.ts'
import { integralOver, TensionAnalysis } from '../../src-main/solver/models/plates/tension-plate.ts'
import { readCase } from '../../src-shared/read-case.ts'
import { hasCalculix, runCalculix, STIFFER } from '../support/calculix.ts'
import { median, reportSpeedUp, timed } from '../support/timing.ts'

const metal = (referenceStress, alpha, n) => ({ modulus: 207e3 * STIFFER, poisson: 0.3, referenceStress, alpha, n })
// Rahman (2006), example 2, and Francis and Rahman (2000), case (d).
const EDGES = { cracks: 'edges', halfWidth: 508, halfLength: 2540, crack: 254, stress: 124.1 }
const WELD = { cracks: 'centre', halfWidth: 96, halfLength: 224, crack: 24, weldHalfHeight: 20, stress: 270 }
const PLATES = {
  'Two edge cracks, plane stress': { ...EDGES, planeStress: true, materials: [metal(413.7, 10, 5)] },
  'Two edge cracks, plane strain': { ...EDGES, planeStress: false, materials: [metal(413.7, 10, 5)] },
  'Undermatched weld': {
    ...WELD,
    planeStress: false,
    materials: [metal(413.68, 1.12, 9.71), metal(289.58, 1.6, 9.71)],
  },
}

const DECOMPOSITION = {
  model: 'double-edge-plate',
  options: { state: 'plane-stress' },
  inputs: {
    halfWidth: 508,
    halfLength: 2540,
    crackLength: { distribution: 'lognormal', mean: 254, cov: 0.1 },
    modulus: { distribution: 'normal', mean: 207e3, cov: 0.05 },
    referenceStress: 413.7,
    alpha: { distribution: 'lognormal', mean: 10, cov: 0.1 },
    n: { distribution: 'lognormal', mean: 5, cov: 0.1 },
    stress: { distribution: 'normal', mean: 124.1, cov: 0.05 },
    toughness: { distribution: 'lognormal', mean: 600, cov: 0.4 },
  },
  method: { name: 'decomposition', order: 2 },
}

/** From the dimensions to J with nothing kept: meshing, ordering, and Newton's method from no displacement. */
function solveCold(plate) {
  const loaded = new TensionAnalysis(plate, 'normal').load(plate)
  const body = new Body(loaded.solid)
  const solved = { ...loaded, body, ...new EquilibriumSolver(loaded.tolerance).solve(body, loaded.forces) }
  return { ...solved, J: integralOver(solved, mainDomain(loaded.solid.mesh)) }
}

/** Of J from CalculiX's displacements, by our domain integral. */
function difference(ours, { displacement }) {
  ours.body.deform(displacement)
  const J = integralOver({ ...ours, displacement }, mainDomain(ours.solid.mesh))
  return `${(100 * (J / ours.J - 1)).toFixed(3)} %`
}

if (!hasCalculix()) {
  console.log('Skipped: ccx is not installed (Debian: calculix-ccx).')
  process.exit()
}

// First, so that it pays for compiling the solver, as a new worker does.
const decomposition = await timed(() => assess(readCase(DECOMPOSITION)))
const peerSeconds = []
for (const [name, plate] of Object.entries(PLATES)) {
  // The process's CPU time counts the compiler's threads, which take some dozens of solves to fall idle.
  const { value: ours, seconds } = await median(201, () => timed(() => solveCold(plate)))
  const deck = inputDeck({ title: name, ...ours })
  const theirs = await median(3, () => runCalculix(deck, 2))
  peerSeconds.push(theirs.seconds)
  reportSpeedUp(name, seconds, theirs.seconds, 10)
  const size = `${ours.forces.length - ours.solid.fixed.length} equations, ${ours.iterations} factorisations`
  console.log(`  ${size}; CalculiX's J differs by ${difference(ours, theirs)}`)
  const tight = runCalculix(deck.replace('*STATIC', '*CONTROLS, PARAMETERS=FIELD\n1.e-4, 1.e-4\n*STATIC'), 2)
  console.log(
    `  at a tighter tolerance it takes ${(1e3 * tight.seconds).toFixed(0)} ms and differs by ${difference(ours, tight)}`,
  )
}
const { calls } = decomposition.value.probability
reportSpeedUp(
  `Decomposition of ${calls} points, the whole assessment`,
  decomposition.seconds,
  calls * peerSeconds[0],
  30,
)
