import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ligament } from '../../support/cli.ts'
import { scratchFolder } from '../../support/folders.ts'
import { BURST_TESTS, csvOf, toughnessLines } from '../../support/measurements.ts'

function fit(content: string | Buffer, ...flags: string[]) {
  const path = join(scratchFolder(), 'tests.csv')
  writeFileSync(path, content)
  return ligament('fit', path, ...flags)
}

test('the only numeric column is fitted, and the fits are ranked', () => {
  const found = JSON.parse(fit(Buffer.from('\ufeff' + toughnessLines('\t').join('\r\n'), 'utf16le'), '--json').stdout)
  expect(found).toMatchObject({ count: 12, mean: expect.closeTo(112.1917, 4), sd: expect.closeTo(15.9659, 4) })
  expect(found.fits[0]).toMatchObject({ deltaAic: 0, input: { distribution: 'lognormal', unit: 'MPa*m^0.5' } })
})

test('a cell that is not a number is reported with its row', () => {
  const { status, stdout, stderr } = fit(toughnessLines().with(5, 'CT-5,\x1b[31mbroken').join('\n'))
  expect(status).toBe(0)
  expect(stdout).toMatch(/Count +11\n/)
  expect(stderr).toMatch(/^Row 6 is left out: Kmat is .*broken/)
  expect(stderr).not.toContain('\x1b')
})

test('a choice is asked for with its flag, and the flag settles it', () => {
  const text = 'No;Yield\n1;1.250\n2;1.300\n3;1.425'
  expect(fit(text)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/row 2[^]*--decimal point[^]*--decimal comma/),
  })
  expect(fit(text, '--decimal', 'comma')).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--column: “No”, “Yield”/),
  })
  const { stdout } = fit(text, '--decimal', 'comma', '--column', 'yield', '--unit', 'bar', '--json')
  expect(JSON.parse(stdout)).toMatchObject({ mean: expect.closeTo(132.5), unit: 'MPa', fileUnit: 'bar' })
})

test('specimen numbers are not fitted in place of an empty column', () => {
  expect(fit('No,Yield (MPa)\n1,\n2,\n3,')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('“Yield” holds 0 numbers'),
  })
})

test('burst tests take their vessel from flags', () => {
  const curve = ['--curve', 'burst', '--unflawed-strength', 'tensile']
  expect(fit(csvOf(BURST_TESTS), ...curve)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('--set thickness=VALUE'),
  })
  const values = ['outerDiameter=0.1422m', 'thickness=1,52', 'tensileStrength=0.68 GPa', 'p=20.4']
  const { stdout } = fit(csvOf(BURST_TESTS), ...curve, ...values.flatMap((value) => ['--set', value]), '--json')
  // By least_squares of scipy 1.10.
  expect(JSON.parse(stdout).parameters).toMatchObject({ KF: expect.closeTo(69.078, 2), m: expect.closeTo(0.549, 2) })
})
