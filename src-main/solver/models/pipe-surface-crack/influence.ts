import { plateCoefficients } from './newman-raju.ts'

/** The influence coefficients of an inner or an outer crack, for one pipe after another. */
export class Influence {
  private slenderness = NaN
  private readonly inner: boolean

  constructor(inner: boolean) {
    this.inner = inner
  }

  /** `slenderness` is Ri/t. */
  selectPipe(slenderness: number): this {
    this.slenderness = slenderness
    return this
  }

  /** Fills as many coefficients as `out` holds, for a/t and a/c. */
  fill(relativeDepth: number, aspect: number, out: Float64Array): void {
    const fromBore = this.inner ? relativeDepth / 2 : 1 - relativeDepth / 2
    plateCoefficients(relativeDepth, aspect, (this.slenderness + fromBore) / (this.slenderness + 1), out)
  }
}
