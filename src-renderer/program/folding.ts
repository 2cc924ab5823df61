import type { Piece } from '../../src-shared/api/programs.ts'
import { formatCount } from '../../src-shared/numbers.ts'

const KEPT_LINES = 3
const SHORTEST_FOLDED = 40

/** A long deck with only the lines near its values: a mesh would bury them. */
export function folded(pieces: Piece[]): Piece[] {
  return pieces.map((piece) => {
    const lines = piece.text.split('\n')
    if (lines.length < SHORTEST_FOLDED) return piece
    const gap = `\n    ⋮  ${formatCount(lines.length - 2 * KEPT_LINES)} lines with no placeholder\n`
    return { text: [...lines.slice(0, KEPT_LINES), gap, ...lines.slice(-KEPT_LINES)].join('\n') }
  })
}
