import { isAbsolute, resolve } from 'node:path'
import { quoted } from '../../../src-shared/data/measurements.ts'
import { attempt } from '../../../src-shared/errors.ts'
import { PROGRAM_LIMITS } from '../../../src-shared/program/settings.ts'
import { commandLine } from '../../../src-shared/program/wording.ts'
import { codeOf } from '../../exchange/files.ts'
import { plainNumber } from '../../solver/models/external/number-format.ts'
import type { Program } from '../../solver/models/external/program.ts'
import type { Values } from '../../solver/models/external/template.ts'
import { type Ending, runCommand } from './command.ts'
import { commandRefusal, namesFile } from './locate.ts'
import { type RunFolder, tailOf } from './run-folder.ts'

/** Why a run gave no responses. */
export interface Mishap {
  reason: string
  /** The time limit, where that is what ended it. */
  timeoutSeconds?: number
}

/** A program that may be run, with the file that each of its commands starts. */
export interface Launch {
  program: Program
  paths: string[]
}

const START_FAULTS: Record<string, string> = {
  ENOENT: 'it, or the interpreter that its first line names, was not found',
  EACCES: 'it may not be run',
  ENOEXEC: 'it is not a program',
  E2BIG: 'its arguments are too long',
}

export function inputsText(inputs: Values): string {
  return Object.entries(inputs)
    .map(([name, value]) => `${name} = ${plainNumber(value)}`)
    .join(', ')
}

function mishapOf(ending: Ending, name: string, { timeoutSeconds }: Program): Mishap | undefined {
  if (ending.kind === 'timeout')
    return { reason: `${name} timed out: it was still running at the limit of ${timeoutSeconds} s.`, timeoutSeconds }
  if (ending.kind !== 'exit')
    return { reason: `${name} printed more than the limit of ${PROGRAM_LIMITS.outputBytes / 2 ** 20} MB.` }
  if (ending.signal) return { reason: `${name} was ended by the signal ${ending.signal}.` }
  return ending.code === 0 ? undefined : { reason: `${name} ended with exit code ${ending.code}.` }
}

function noteStreams(folder: RunFolder, streams: string[]): void {
  for (const [at, label] of ['Standard output', 'Standard error'].entries()) {
    const tail = tailOf(streams[at])
    if (tail !== '') folder.note(`${label}:`, tail.replace(/^/gm, '  '))
  }
}

/** Writes the files at one point and runs the commands in turn. Refuses when a program cannot be started at all. */
export async function execute(
  { program, paths }: Launch,
  inputs: Values,
  folder: RunFolder,
  signal: AbortSignal,
): Promise<Mishap | undefined> {
  folder.note(`Inputs: ${inputsText(inputs) || 'none'}`)
  const filled = await attempt(() => ({
    texts: program.files.map(({ template }) => template.fill(inputs)),
    commands: program.commands.map((words) => words.map((word) => word.fill(inputs))),
  }))
  if (!filled.ok) return { reason: filled.failure.message }
  const { texts, commands } = filled.value
  for (const [at, { name }] of program.files.entries()) {
    const isProgram = paths.some((path) => namesFile(path, name))
    folder.write(name, texts[at], isProgram)
  }
  const deadline = performance.now() + 1000 * program.timeoutSeconds
  for (const [at, [name, ...words]] of commands.entries()) {
    const file = isAbsolute(paths[at]) ? paths[at] : resolve(folder.work, paths[at])
    const streams = folder.streams(at + 1)
    folder.note('', `> ${commandLine([name, ...words])}`)
    const ending = await runCommand({ file, words, folder: folder.work, streams, deadline }, signal).catch((error) => {
      if (codeOf(error) === '') throw error
      throw commandRefusal(
        `The program ${quoted(name)} could not be started: ${START_FAULTS[codeOf(error)] ?? error.message}.`,
      )
    })
    noteStreams(folder, streams)
    const mishap = mishapOf(ending, name, program)
    if (mishap) return mishap
  }
  return undefined
}
