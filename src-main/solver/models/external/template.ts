import type { Piece } from '../../../../src-shared/api/programs.ts'
import { quoted } from '../../../../src-shared/data/measurements.ts'
import { LigamentError, refusal } from '../../../../src-shared/errors.ts'
import { PLACEHOLDER } from '../../../../src-shared/program/settings.ts'
import { suggestion } from '../../../../src-shared/spelling.ts'
import { compileScalar } from '../../formula/compile.ts'
import { parseFormula } from '../../formula/parse.ts'
import { numberFormat, plainNumber } from './number-format.ts'

/** Values by name. */
export type Values = Record<string, number>

interface Placeholder {
  names: string[]
  write(inputs: Values): string
}

function readPlaceholder(content: string, known: string[]): Placeholder {
  const colon = content.lastIndexOf(':')
  const formatText = content.slice(colon + 1).trim()
  const format = colon < 0 ? undefined : numberFormat(formatText)
  if (colon >= 0 && !format && !content.includes('?'))
    throw refusal(`${quoted(formatText)} is not a number format, such as 12.5e, .3f, E12.5 or F10.3.`)
  const formula = parseFormula(format ? content.slice(0, colon) : content)
  const { names } = formula
  const unknown = names.find((name) => !known.includes(name))
  if (unknown !== undefined) throw refusal(`There is no input ${unknown}.${suggestion(unknown, known)}`)
  const evaluate = compileScalar(formula, names)
  return {
    names,
    write(inputs) {
      const value = evaluate(names.map((name) => inputs[name]))
      if (!Number.isFinite(value)) throw refusal('It gives no number.')
      return (format ?? plainNumber)(value)
    },
  }
}

/** The text of a file, or a word of a command, with placeholders for formulas of the inputs. */
export class Template {
  readonly text: string
  /** The inputs that it names. */
  readonly names: string[]
  readonly #place: string
  readonly #matches: RegExpExecArray[]
  readonly #placeholders = new Map<string, Placeholder>()

  /** `place` is how a message names it, and `known` are the case's inputs. */
  constructor(place: string, text: string, known: string[]) {
    this.text = text
    this.#place = place
    this.#matches = [...text.matchAll(PLACEHOLDER)]
    for (const match of this.#matches) {
      const content = match[1]
      if (content === undefined || this.#placeholders.has(content)) continue
      this.#placeholders.set(
        content,
        this.#located(match, () => readPlaceholder(content, known)),
      )
    }
    this.names = [...new Set([...this.#placeholders.values()].flatMap(({ names }) => names))]
  }

  #located<T>(match: RegExpExecArray, work: () => T): T {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof LigamentError)) throw error
      const line = this.text.includes('\n') ? `, line ${this.text.slice(0, match.index).split('\n').length}` : ''
      const hint = /["';=]/.test(match[1]) ? ' If it is no placeholder, write {{{{ for {{.' : ''
      throw refusal(`${this.#place}${line}, ${quoted(match[0])}: ${error.message}${hint}`)
    }
  }

  /** Filled in, with the values marked. Refuses inputs at which a placeholder cannot be written. */
  pieces(inputs: Values): Piece[] {
    const pieces: Piece[] = []
    let done = 0
    for (const match of this.#matches) {
      const placeholder = this.#placeholders.get(match[1])
      pieces.push({ text: this.text.slice(done, match.index) + (placeholder ? '' : '{{') })
      if (placeholder) pieces.push({ text: this.#located(match, () => placeholder.write(inputs)), marked: true })
      done = match.index + match[0].length
    }
    return [...pieces, { text: this.text.slice(done) }]
  }

  fill(inputs: Values): string {
    return this.pieces(inputs)
      .map(({ text }) => text)
      .join('')
  }
}
