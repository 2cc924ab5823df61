// The plates against CalculiX on the same exported mesh, in CPU time on one core.
import { assess } from '../../src-main/solver/assessment/assess.ts'
import { Body } from '../../src-main/solver/fem/body.ts'
import { EquilibriumSolver } from '../../src-main/solver/fem/equilibrium.ts'
import { inputDeck } from '../../src-main/solver/fem/input-deck.ts'
import { mainDomain } from '../../src-main/solver/fem/plate-mesh.ts'
import { TOLERANCE } from '../../src-main/solver/models/plates/meshing.ts'
import { integralOver, TensionAnalysis } from '../../src-main/solver/models/plates/tension-plate.ts'
import { readCase } from '../../src-shared/read-case.ts'
import { hasCalculix, runCalculix, STIFFER } from '../support/calculix.ts'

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

async function timed(work) {
  const before = process.cpuUsage()
  const value = await work()
  const { user, system } = process.cpuUsage(before)
  return { value, seconds: (user + system) / 1e6 }
}

async function median(count, measure) {
  const runs = []
  for (let i = 0; i < count; i++) runs.push(await measure())
  return runs.sort((a, b) => a.seconds - b.seconds)[count >> 1]
}

/** From the dimensions to J with nothing kept: meshing, ordering, and Newton's method from no displacement. */
function solveCold(plate) {
  const loaded = new TensionAnalysis(plate, 'normal').load(plate)
  const body = new Body(loaded.solid)
  const solved = { ...loaded, body, ...new EquilibriumSolver(TOLERANCE).solve(body, loaded.forces) }
  return { ...solved, J: integralOver(solved, mainDomain(loaded.solid.mesh)) }
}

function report(name, ours, theirs, target) {
  const ratio = theirs / ours
  const times = `${(1e3 * ours).toFixed(1)} ms against ${(1e3 * theirs).toFixed(0)} ms`
  console.log(
    `${name}: ${times}, ${ratio.toFixed(0)} times faster (target ${target}${ratio < target ? ', MISSED' : ''})`,
  )
}

if (!hasCalculix()) {
  console.log('Skipped: ccx is not installed (Debian: calculix-ccx).')
  process.exit()
}

// First, so that it pays for compiling the solver, as a new worker does.
const decomposition = await timed(() => assess(readCase(DECOMPOSITION)))
const peerSeconds = []
for (const [name, plate] of Object.entries(PLATES)) {
  const { value: ours, seconds } = await median(15, () => timed(() => solveCold(plate)))
  const theirs = await median(3, () => runCalculix(inputDeck({ title: name, ...ours }), 2))
  peerSeconds.push(theirs.seconds)
  report(name, seconds, theirs.seconds, 10)
  ours.body.deform(theirs.displacement)
  const J = integralOver({ ...ours, displacement: theirs.displacement }, mainDomain(ours.solid.mesh))
  const size = `${ours.forces.length - ours.solid.fixed.length} equations, ${ours.iterations} factorisations`
  console.log(`  ${size}; J from CalculiX's displacements differs by ${(100 * (J / ours.J - 1)).toFixed(3)} %`)
}
const { calls } = decomposition.value.probability
report(`Decomposition of ${calls} points, the whole assessment`, decomposition.seconds, calls * peerSeconds[0], 30)
