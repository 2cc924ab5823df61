import { EigenvalueDecomposition, Matrix } from 'ml-matrix'

/** Nodes, ascending, and weights for the mean of a function of a standard normal variable (Golub and Welsch 1969). */
export function gaussHermite(count: number): { nodes: number[]; weights: number[] } {
  const recurrence = Matrix.zeros(count, count)
  for (let i = 1; i < count; i++) recurrence.set(i, i - 1, Math.sqrt(i)).set(i - 1, i, Math.sqrt(i))
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(recurrence, { assumeSymmetric: true })
  return {
    // Exactly symmetric, so that an odd rule's middle node is exactly zero.
    nodes: realEigenvalues.map((node, i) => (node - realEigenvalues[count - 1 - i]) / 2),
    weights: eigenvectorMatrix.getRow(0).map((component) => component ** 2),
  }
}
