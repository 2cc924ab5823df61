import type { Browser } from 'playwright-core'
import { afterAll, afterEach, beforeAll, expect } from 'vitest'
import type { Case } from '../../../src-shared/case.ts'
import { type Application, startApplication } from '../../support/application.ts'
import { launchBrowser } from '../../support/browser.ts'
import { Window } from './window.ts'

/** An application with a project that holds these cases, none of them run. */
export async function applicationWith(...cases: Case[]) {
  const app = await startApplication()
  await app.call('project.create', {})
  for (const definition of cases) await app.call('cases.create', { definition })
  return app
}

/**
 * Call within `describeInBrowser`. It gives a function that opens a window. After each test the windows are closed, and
 * must have raised no error and asked for nothing beyond their own host.
 */
export function useWindows() {
  let browser: Browser
  const windows: Window[] = []
  beforeAll(async () => void (browser = await launchBrowser()))
  afterAll(() => browser.close())
  afterEach(async () => {
    const opened = windows.splice(0)
    const errors = opened.flatMap((window) => window.errors)
    for (const window of opened) if (!window.page.isClosed()) await window.close()
    expect(errors).toEqual([])
    for (const { app, requests } of opened) {
      expect(requests.filter((url) => !url.startsWith(app.url) && !/^(blob|data):/.test(url))).toEqual([])
    }
  })
  return async (app?: Application, theme?: 'light' | 'dark') => {
    windows.push(await Window.open(browser, app, theme))
    return windows[windows.length - 1]
  }
}

/** `expect.poll`, patient enough for a loaded computer. */
export function eventually<T>(read: () => Promise<T>) {
  return expect.poll(read, { timeout: 30_000 })
}
