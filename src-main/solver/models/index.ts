import { formula } from './formula.ts'
import type { Model } from './model.ts'
import { pipeSurfaceCrack } from './pipe-surface-crack/index.ts'
import { pipeThroughCrack } from './pipe-through-crack/index.ts'
import { vesselAxialCrack } from './vessel-axial-crack/index.ts'

/** Every model, in the order that the window offers them. */
export const MODELS: Model[] = [pipeThroughCrack, pipeSurfaceCrack, vesselAxialCrack, formula]
