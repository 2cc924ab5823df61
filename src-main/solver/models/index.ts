import type { Model } from './model.ts'

/** Every model, in the order that the window offers them. */
export const MODELS: Model[] = []
