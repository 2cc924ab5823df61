// Draws icon.png, from which electron-builder makes each system's icons, from icon.svg.
import { readFileSync } from 'node:fs'
import { installed } from '../../src-main/installation.ts'
import { launchBrowser } from '../../test/support/chromium.ts'

const browser = await launchBrowser()
const page = await browser.newPage({ viewport: { width: 1024, height: 1024 } })
await page.setContent(`<body style="margin: 0">${readFileSync(installed('resources', 'icon', 'icon.svg'), 'utf8')}`)
await page.screenshot({ path: installed('resources', 'icon', 'icon.png'), omitBackground: true })
await browser.close()
