// Marsaglia and Tsang's (2000) ziggurat with 256 layers: where its tail starts, and the area of each layer.
const TAIL = 3.6541528853610088
const LAYER_AREA = 4.928673233974655e-3
const EDGES = new Float64Array(257)
EDGES[0] = LAYER_AREA * Math.exp(0.5 * TAIL * TAIL)
EDGES[1] = TAIL
for (let i = 1; i < 255; i++) {
  EDGES[i + 1] = Math.sqrt(-2 * Math.log(LAYER_AREA / EDGES[i] + Math.exp(-0.5 * EDGES[i] ** 2)))
}
const HEIGHTS = EDGES.map((x) => Math.exp(-0.5 * x * x))
const STEPS = EDGES.map((x) => x / 2 ** 23)

/** MurmurHash3's finaliser: every bit of the input moves every bit of the output. */
function scramble(word: number): number {
  word = Math.imul(word ^ (word >>> 16), 0x85ebca6b)
  word = Math.imul(word ^ (word >>> 13), 0xc2b2ae35)
  return word ^ (word >>> 16)
}

/**
 * Random numbers by xoshiro128++ (Blackman and Vigna 2021). A stream is named by a seed and any further whole numbers,
 * such as a block's, so that it is the same whichever worker draws it.
 */
export class RandomStream {
  private readonly state = Int32Array.of(0x243f6a88, 0x85a308d3, 0x13198a2e, 0x03707344)
  private readonly single = new Float64Array(1)

  constructor(seed: number, ...keys: number[]) {
    const { state } = this
    for (const word of [seed, ...keys].flatMap((key) => [key | 0, Math.floor(key / 2 ** 32)])) {
      for (let i = 0; i < 4; i++) state[i] = scramble(state[i] + scramble(word + state[(i + 3) & 3]))
    }
  }

  private word(): number {
    const s = this.state
    const total = (s[0] + s[3]) | 0
    const word = (((total << 7) | (total >>> 25)) + s[0]) | 0
    const shifted = s[1] << 9
    s[2] ^= s[0]
    s[3] ^= s[1]
    s[1] ^= s[2]
    s[0] ^= s[3]
    s[2] ^= shifted
    s[3] = (s[3] << 11) | (s[3] >>> 21)
    return word
  }

  /** Strictly between 0 and 1, with 52 bits. */
  uniform(): number {
    return ((this.word() >>> 6) * 2 ** 26 + (this.word() >>> 6) + 0.5) / 2 ** 52
  }

  normal(): number {
    this.fillNormal(this.single, 1)
    return this.single[0]
  }

  /** Standard normal values. This is the hottest loop of Monte Carlo, so it holds the generator in local variables. */
  fillNormal(values: Float64Array, count: number): void {
    const { state } = this
    let i = 0
    while (i < count) {
      let a = state[0]
      let b = state[1]
      let c = state[2]
      let d = state[3]
      let layer = 0
      for (; i < count; i++) {
        const total = (a + d) | 0
        const word = (((total << 7) | (total >>> 25)) + a) | 0
        const shifted = b << 9
        c ^= a
        d ^= b
        b ^= c
        a ^= d
        c ^= shifted
        d = (d << 11) | (d >>> 21)
        layer = word & 255
        const x = ((word >> 8) + 0.5) * STEPS[layer]
        values[i] = x
        if (Math.abs(x) >= EDGES[layer + 1]) break
      }
      state[0] = a
      state[1] = b
      state[2] = c
      state[3] = d
      if (i < count && this.settleEdge(values, i, layer)) i++
    }
  }

  /** The 1.5 % of draws outside a layer's core: the tail, or a wedge where the draw may be rejected. */
  private settleEdge(values: Float64Array, i: number, layer: number): boolean {
    const x = values[i]
    if (layer > 0)
      return HEIGHTS[layer] + this.uniform() * (HEIGHTS[layer + 1] - HEIGHTS[layer]) < Math.exp(-0.5 * x * x)
    let excess: number
    do excess = -Math.log(this.uniform()) / TAIL
    while (-2 * Math.log(this.uniform()) < excess * excess)
    values[i] = Math.sign(x) * (TAIL + excess)
    return true
  }

  /** One uniform value in each of `count` equal strata, in random order: a column of a Latin hypercube. */
  fillStrata(values: Float64Array, count: number): void {
    for (let i = 0; i < count; i++) {
      const other = Math.floor(this.uniform() * (i + 1))
      values[i] = values[other]
      values[other] = Math.min((i + this.uniform()) / count, 1 - Number.EPSILON)
    }
  }
}
