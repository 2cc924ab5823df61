// The error in J of the through-cracked pipe's three meshes against a much finer one, at the corners of its range.
import { PipeSolver } from '../../src-main/solver/fem/through-crack/solved-pipe.ts'
import { DIVISIONS } from '../../src-main/solver/models/pipe-through-crack/finite-element/solution.ts'

const REFERENCE = { rings: 8, box: 4, behind: 5, ahead: 13, along: 17, layers: 3 }

// The stress on the net section is 1, so α is the plastic strain there over the elastic.
const LAWS = { Elastic: { alpha: 0, n: 1 }, 'n = 5': { alpha: 10, n: 5 }, 'n = 12': { alpha: 30, n: 12 } }

function pipesOf(law) {
  const material = { modulus: 1, poisson: 0.3, referenceStress: 1, ...law }
  return [1 / 5, 1 / 50].flatMap((thickness) =>
    [0.01, 0.125, 0.4, 0.8].map((fraction) => {
      const halfAngle = Math.PI * fraction
      const moment = 4 * thickness * (Math.cos(halfAngle / 2) - Math.sin(halfAngle) / 2)
      return { meanRadius: 1, thickness, halfAngle, offset: 0, material, moment }
    }),
  )
}

function solveAll(pipes, divisions) {
  const solver = new PipeSolver(divisions, false)
  return pipes.map((pipe) => solver.solve(pipe).frontJ('AB'))
}

for (const [name, law] of Object.entries(LAWS)) {
  const pipes = pipesOf(law)
  const exact = solveAll(pipes, REFERENCE)
  for (const [mesh, divisions] of Object.entries(DIVISIONS)) {
    const found = solveAll(pipes, divisions)
    const largest = (...points) => {
      const errors = points.flatMap((point) =>
        found.map((J, i) => Math.abs(J[point] - exact[i][point]) / exact[i].average),
      )
      return `${(100 * Math.max(...errors)).toFixed(1)} %`
    }
    const points = `${largest('middle')} of it at mid-thickness, ${largest('inner', 'outer')} at a surface`
    console.log(`${name}, ${mesh} mesh: largest error ${largest('average')} in the average, ${points}`)
  }
}
