import { type LigamentError, refusal } from '../../src-shared/errors.ts'

const DEEPEST_NESTING = 50

function fault(name: string, text: string, position: number, message: string): LigamentError {
  const lines = text.slice(0, position).split(/\r\n?|\n/)
  return refusal(`${name}, line ${lines.length}, column ${lines[lines.length - 1].length + 1}: ${message}`)
}

/** False for valid JSON and for the unfinished start of valid JSON. */
function isBroken(text: string): boolean {
  try {
    JSON.parse(text)
    return false
  } catch (error) {
    const { message } = error as SyntaxError
    if (message === 'Unexpected end of JSON input') return false
    const position = / at position (\d+)(?: \(line \d+ column \d+\))?$/.exec(message)?.[1]
    return position === undefined || Number(position) < text.length
  }
}

/** The parser gives no position for an unexpected token, so the longest unbroken start is found by bisection. */
function firstBrokenPosition(text: string): number {
  let [sound, broken] = [0, text.length + 1]
  while (broken - sound > 1) {
    const middle = (sound + broken) >> 1
    if (isBroken(text.slice(0, middle))) broken = middle
    else sound = middle
  }
  return sound
}

function likelyCause(before: string, found: string | undefined): string {
  const last = before.trimEnd().at(-1)
  if (found === undefined) return 'The text ends too soon: a bracket or quotation mark is not closed.'
  if (last === ',' && '}]'.includes(found)) return `Remove the comma before ${found}.`
  if (/\d,$/.test(before.slice(-2)) && /\d/.test(found)) return 'Write a number with a decimal point and no commas.'
  if (/['“”„‘’]/.test(found)) return 'Use straight double quotation marks.'
  if (last === '\\') return 'Write a backslash as \\\\.'
  if (/[/#]/.test(found)) return 'JSON has no comments; put remarks in "notes".'
  if (/[\r\n]/.test(found)) return 'A quotation mark is not closed on this line.'
  if (found === '"') return 'A comma or colon is missing before this.'
  if (/[!-~]/.test(found)) return `${found} was not expected here.`
  return `The character U+${found.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')} was not expected here.`
}

/** JSON.parse keeps the last of two equal names without a word, which could pass off a wrong number. */
function checkStructure(name: string, text: string): void {
  const open: Set<string>[] = []
  for (const { 0: token, 1: string, 2: colon, index } of text.matchAll(/("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|[[\]{}]/g)) {
    if (token === '{' || token === '[') open.push(new Set())
    else if (token === '}' || token === ']') open.pop()
    else if (colon) {
      const [names, key] = [open[open.length - 1], JSON.parse(string)]
      if (names.has(key)) throw fault(name, text, index, `${string} is given twice. Remove one.`)
      names.add(key)
    }
    if (open.length > DEEPEST_NESTING)
      throw fault(name, text, index, `brackets are nested past the limit of ${DEEPEST_NESTING} levels.`)
  }
}

/** Parses the text of the file `name`. A refusal gives the line, the column and the likely cause. */
export function parseJson(name: string, text: string): unknown {
  if (text.trim() === '') throw refusal(`${name} is empty.`)
  let value: unknown
  try {
    value = JSON.parse(text)
  } catch {
    const position = firstBrokenPosition(text)
    const cause = likelyCause(text.slice(0, position), text[position])
    throw fault(name, text, position, `this is not valid JSON. ${cause}`)
  }
  checkStructure(name, text)
  return value
}
