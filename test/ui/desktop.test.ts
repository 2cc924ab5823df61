import { join } from 'node:path'
import { expect, it } from 'vitest'
import type { MenuCommand } from '../../src-shared/api/index.ts'
import { describeInBrowser } from '../support/browser.ts'
import { pipeCase } from '../support/samples.ts'
import { applicationWith, eventually, useWindows } from './support/suite.ts'

/** Runs in the page: what Electron's preload offers, with its bridge's refusal of proxies, over the browser host. */
function standInForPreload(chosenPath: string) {
  window.ligament = {
    async call(name, request) {
      const body = JSON.stringify(structuredClone(request))
      let response = await fetch(`call/${name}`, {
        method: 'POST',
        headers: { 'Content-Type': 'application/json' },
        body,
      })
      while (response.status === 202) response = await fetch(response.headers.get('Location') ?? '')
      return response.json()
    },
    listen: (listener) => addEventListener('from-host', (event) => listener((event as CustomEvent).detail)),
    chooseProject: async () => chosenPath,
  }
}

describeInBrowser('the window behind a desktop transport', () => {
  const open = useWindows()

  it('obeys the native menu, leaves its keys to it, and uses its dialogs', async () => {
    const window = await open(await applicationWith(pipeCase()))
    const { page } = window
    await page.addInitScript(standInForPreload, join(window.app.documents, 'Chosen.ligament'))
    await page.reload()
    const menu = (command: MenuCommand) =>
      page.evaluate((detail) => dispatchEvent(new CustomEvent('from-host', { detail })), { name: 'menu', command })

    await window.field('Wall thickness').fill('30')
    await window.solved()
    await menu('undo')
    await eventually(() => window.field('Wall thickness').inputValue()).toBe('35.56')

    await page.evaluate(() => dispatchEvent(new KeyboardEvent('keydown', { key: 'd', ctrlKey: true })))
    await menu('duplicate-case')
    await eventually(() => window.field('Case name').inputValue()).not.toBe('Weld 14')
    await window.solved()
    expect(await window.cases.count()).toBe(2)

    await menu('new-project')
    await eventually(() => page.title()).toBe('Chosen – Ligament')
  })
})
