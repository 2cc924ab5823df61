import { expect, test } from 'vitest'
import type { Case } from '../../src-shared/case.ts'
import { describeInBrowser } from '../support/browser.ts'
import { BURST_TESTS, csvOf, toughnessLines } from '../support/measurements.ts'
import { applicationWith, eventually, useWindows } from './support/suite.ts'

const VESSEL: Case = {
  name: 'Vessel T3',
  model: 'vessel-axial-crack',
  inputs: {
    outerDiameter: 142.2,
    thickness: 1.52,
    crackLength: 20,
    yieldStrength: 560,
    tensileStrength: 680,
    KF: 100,
    m: 1,
    pressure: 4,
  },
}

describeInBrowser('data', () => {
  const open = useWindows()

  async function onDataPage() {
    const w = await open(await applicationWith(VESSEL))
    await w.button('Data').click()
    const saved = async () => (await w.app.call('cases.get', { id: 1 })).definition
    return { w, saved, dialog: w.page.getByRole('dialog') }
  }

  test('a file is imported, fitted and made the input of a case', async () => {
    const { w, saved, dialog } = await onDataPage()
    const lines = ['Essais;', '', '<b>No</b>;Kmat [ksi.in^0,5]', ...toughnessLines(';', ',').slice(1), 'CT-13;cassée']
    await w.pick(() => w.button('Import file…').click(), 'weld.csv', Buffer.from(lines.join('\r\n'), 'latin1'))
    await dialog.getByText('Row 16 is left out: Kmat is “cassée”').waitFor()
    await dialog.getByText('<b>No</b>').waitFor()
    expect(await w.barriers()).toEqual([])
    await w.button('Import').click()

    await w.page.getByText('123.3 MPa√m').waitFor()
    await w.field('Weibull').check()
    await w.page.getByRole('figure', { name: 'Probability plot' }).getByText('Weibull').waitFor()
    expect(await w.page.getByLabel('Input').locator('option').allInnerTexts()).toEqual(['Fracture parameter'])
    expect(await w.barriers()).toEqual([])
    await w.button('Use this fit').click()

    // By weibull_min.fit of scipy 1.10.
    await eventually(async () => (await saved()).inputs.KF).toEqual({
      distribution: 'weibull',
      shape: expect.closeTo(7.7942, 3),
      scale: expect.closeTo(118.988, 2),
      unit: 'ksi*in^0.5',
      source: { dataSet: 'weld', text: expect.stringMatching(/12 values of Kmat.*weld\.csv.*1 of its rows left out/) },
    })
    await w.button('Show case').click()
    await w.solved()
    await w.page.getByText('Maximum-likelihood fit to 12 values').waitFor()
  })

  test('pasted text is asked about, given a unit, renamed, deleted and brought back', async () => {
    const { w, dialog } = await onDataPage()
    await w.button('Paste…').click()
    await w.paste(dialog.locator('textarea'), 'Wall\n1,520\n1,498\n1,531\n1,507')
    await w.button('1.52 (decimal comma)').click()
    await w.button('Import').click()
    await w.page.getByRole('table', { name: 'Ranked fits' }).waitFor()
    await w.field('Measured in').selectOption('mm')
    await w.page.getByText('1.5140 mm').waitFor()

    await w.button('Rename data set').click()
    await dialog.getByLabel('Name', { exact: true }).fill('=A1')
    await w.button('Rename').click()
    await w.page.getByRole('option', { name: '=A1' }).waitFor({ state: 'attached' })
    await w.button('Delete data set').click()
    await w.page.getByText('Fit inputs to your measurements').waitFor()
    await w.page.getByText('“=A1” is deleted').locator('..').getByRole('button', { name: 'Undo' }).click()
    await w.page.getByText('1.5140 mm').waitFor()
  })

  test('burst tests set KF, m and p, with the option that they were fitted under', async () => {
    const { w, saved } = await onDataPage()
    await w.pick(() => w.button('Import file…').click(), 'burst.csv', csvOf(BURST_TESTS))
    await w.button('Import').click()
    await w.tab('Burst tests')
    await w.page.getByLabel('Strength with no crack').selectOption('tensile')
    const values = {
      'Outer diameter': '142,2',
      'Wall thickness': '1.52',
      'Tensile strength': '6.8e2',
      'Cut-off exponent': '20.4',
    }
    for (const [label, value] of Object.entries(values)) await w.field(label).fill(value)
    await w.page.getByRole('cell', { name: '69.08' }).waitFor()
    expect(await w.barriers()).toEqual([])
    await w.button('Use this fit').click()
    // By least_squares of scipy 1.10.
    await eventually(saved).toMatchObject({
      options: { unflawedStrength: 'tensile' },
      inputs: { KF: { mean: 69.078, cov: 0.0813 }, m: { value: 0.54919, source: { dataSet: 'burst' } } },
    })
  })
})
