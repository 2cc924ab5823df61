import { clamp, range } from '../numerics/sequences.ts'
import type { Mesh } from './mesh.ts'
import { gridLines, type PlateDivisions, type PlateOutline } from './plate-grid.ts'

export interface PlateMesh extends Mesh {
  /** Each node's distance from the tip, in rings of elements. */
  levels: number[]
  /** The level of the edge of the tip's box. */
  rings: number
  /** The level of the outermost ring that reaches no edge of the plate but the crack's plane. */
  lastLevel: number
}

/** Gathers four-cornered cells, and gives each edge its middle node. Node 0 is the crack tip. */
class Builder {
  readonly coordinates: number[] = []
  readonly levels: number[] = []
  readonly elements: number[] = []
  private readonly middles = new Map<number, number>()

  node(x: number, y: number, level: number): number {
    this.coordinates.push(x, y)
    return this.levels.push(level) - 1
  }

  cell(corners: number[]): void {
    this.elements.push(...corners, ...corners.map((node, i) => this.middle(node, corners[(i + 1) % 4])))
  }

  private middle(a: number, b: number): number {
    if (a === b) return a
    if (a > b) return this.middle(b, a)
    const key = a * 2 ** 20 + b
    let node = this.middles.get(key)
    if (node === undefined) {
      const { coordinates: at, levels } = this
      // A node at the quarter point gives the strain its 1/√r (Barsoum 1976).
      const share = a === 0 ? 0.25 : 0.5
      const between = (from: number, to: number): number => from + share * (to - from)
      node = this.node(
        between(at[2 * a], at[2 * b]),
        between(at[2 * a + 1], at[2 * b + 1]),
        between(levels[a], levels[b]),
      )
      this.middles.set(key, node)
    }
    return node
  }
}

/**
 * Fills the box whose edge is `rim`, anticlockwise about the node `focus`, with rings that turn from squares to circles
 * as they close on it.
 */
function addRings(builder: Builder, focus: number, rim: number[], { rings, core }: PlateDivisions): void {
  const { coordinates: at, levels } = builder
  const [x, y] = [at[2 * focus], at[2 * focus + 1]]
  const offsets = rim.map((node) => [at[2 * node] - x, at[2 * node + 1] - y])
  const box = Math.hypot(...offsets[0])
  let outer = rim
  for (let ring = rings - 1; ring >= 0; ring--) {
    // Outer rings hold more of the energy, so they lie closer together.
    const size = core ** (((rings - ring) / (rings - 1)) ** 1.2)
    const inner = offsets.map(([dx, dy]) => {
      const scale = size * (size + ((1 - size) * box) / Math.hypot(dx, dy))
      return ring === 0 ? focus : builder.node(x + scale * dx, y + scale * dy, levels[focus] + ring)
    })
    for (let i = 1; i < rim.length; i++) builder.cell([inner[i - 1], outer[i - 1], outer[i], inner[i]])
    outer = inner
  }
}

/** The grid positions along straight runs between corners. */
function path(...corners: number[][]): number[][] {
  const legs = corners.slice(1).flatMap(([i, j], leg) => {
    const [fromI, fromJ] = corners[leg]
    const steps = range(Math.abs(i - fromI + j - fromJ))
    return steps.map((k) => [fromI + (k + 1) * Math.sign(i - fromI), fromJ + (k + 1) * Math.sign(j - fromJ)])
  })
  return [corners[0], ...legs]
}

function addMirrorImage(builder: Builder): void {
  const { coordinates, levels, elements } = builder
  const images = range(levels.length).map((node) => {
    const [x, y] = [coordinates[2 * node], coordinates[2 * node + 1]]
    return y === 0 && x >= coordinates[0] ? node : builder.node(x, -y, levels[node])
  })
  const clockwise = [3, 2, 1, 0, 6, 5, 4, 7]
  for (let first = 0, end = elements.length; first < end; first += 8) {
    for (const local of clockwise) elements.push(images[elements[first + local]])
  }
}

/** A rectangular grid with boxes of rings focused on the crack tip and a seam's end. Edge nodes lie exactly on it. */
export function plateMesh(outline: PlateOutline, divisions: PlateDivisions): PlateMesh {
  const { sectors, rings, behind, ahead, between } = divisions
  const { width, crack, seam } = outline
  const [xs, ys] = gridLines(outline, divisions)
  const [left, right, edge] = [behind, behind + 2 * sectors, xs.length - 1]
  const [under, over] = [sectors + between, 3 * sectors + between + 2]
  const levelAt = (i: number, j: number): number => rings + Math.max(left - i, i - right, j - sectors)
  const isInBox = (i: number, j: number): boolean =>
    levelAt(i, j) < rings || (seam !== undefined && i > edge - sectors && j > under && j < over)

  const builder = new Builder()
  const tip = builder.node(crack, 0, 0)
  const grid = xs.map((x, i) => ys.map((y, j) => (isInBox(i, j) ? -1 : builder.node(x, y, levelAt(i, j)))))
  const tipRim = path([right, 0], [right, sectors], [left, sectors], [left, 0])
  addRings(
    builder,
    tip,
    tipRim.map(([i, j]) => grid[i][j]),
    divisions,
  )
  if (seam !== undefined) {
    const rim = path([edge, over], [edge - sectors, over], [edge - sectors, under], [edge, under])
    addRings(
      builder,
      builder.node(width, seam, levelAt(edge, 0)),
      rim.map(([i, j]) => grid[i][j]),
      divisions,
    )
  }
  for (let i = 0; i < edge; i++) {
    for (let j = 0; j < ys.length - 1; j++) {
      if (!isInBox(i + 0.5, j + 0.5)) builder.cell([grid[i][j], grid[i + 1][j], grid[i + 1][j + 1], grid[i][j + 1]])
    }
  }
  if (outline.whole) addMirrorImage(builder)
  return {
    dimension: 2,
    coordinates: Float64Array.from(builder.coordinates),
    elements: Int32Array.from(builder.elements),
    levels: builder.levels,
    rings,
    lastLevel: rings + Math.min(behind, ahead, ys.length - 1 - sectors) - 1,
  }
}

/** The virtual extension that moves the nodes within level `from` along the crack, and fades out by level `to`. */
function tipExtension({ levels }: PlateMesh, from: number, to: number): Float64Array {
  const extension = new Float64Array(2 * levels.length)
  levels.forEach((level, node) => (extension[2 * node] = clamp((to - level) / (to - from), 0, 1)))
  return extension
}

/** The extension that results are taken from: it spans the outer rings of the box, where the fields are most exact. */
export function mainDomain(mesh: PlateMesh): Float64Array {
  return tipExtension(mesh, mesh.rings - 2, mesh.rings + 1)
}

/** An extension for each ring on its own, from the middle of the box outwards. The innermost rings are too coarse. */
export function ringDomains(mesh: PlateMesh): { ring: number; extension: Float64Array }[] {
  return range(mesh.lastLevel)
    .slice(Math.ceil(mesh.rings / 2))
    .map((level) => ({ ring: level + 1, extension: tipExtension(mesh, level, level + 1) }))
}
