// Compiles the AssemblyScript kernels into a module that holds them as base64, so that the solver reads no files.
import { createHash } from 'node:crypto'
import { existsSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { fileURLToPath } from 'node:url'

const SOURCE = new URL('../../src-main/solver/fem/sparse/kernels.as.ts', import.meta.url)
const OUTPUT = new URL('kernels.generated.ts', SOURCE)

// Relaxed SIMD is left off: it fuses multiply and add on some processors only, so digits would differ between machines.
const OPTIONS = { optimizeLevel: 3, runtime: 'stub', enable: ['simd'], importMemory: true, noAssert: true }

async function compile(source: string): Promise<Uint8Array> {
  const { compileString } = await import('assemblyscript/asc')
  const { error, stderr, binary } = await compileString(source, OPTIONS)
  if (error || !binary) throw new Error(`The kernels did not compile.\n${stderr.toString()}`)
  return binary
}

const source = readFileSync(SOURCE, 'utf8')
const digest = createHash('sha256').update(JSON.stringify(OPTIONS)).update(source).digest('hex')
const header = `// Built from kernels.as.ts by resources/tools/build-kernels.ts (${digest}).\n`

if (!existsSync(OUTPUT) || !readFileSync(OUTPUT, 'utf8').startsWith(header)) {
  const base64 = Buffer.from(await compile(source)).toString('base64')
  // Renamed into place, so that an interrupted build never leaves half a file that looks up to date.
  const draft = fileURLToPath(new URL(`kernels.${process.pid}.generated.ts`, SOURCE))
  writeFileSync(draft, `${header}export const KERNELS_BASE64: string = '${base64}'\n`)
  renameSync(draft, OUTPUT)
}
