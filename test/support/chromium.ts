import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome.exe', 'msedge.exe']
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
  'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
]
const OFFLINE = ['--disable-quic', '--disable-background-networking', '--disable-component-update', '--disable-sync']

export const NO_BROWSER =
  'No browser was found. Install Chromium, or set LIGAMENT_CHROMIUM to a Chrome or Edge program.'

export function findChromium() {
  const { LIGAMENT_CHROMIUM, PATH = '' } = process.env
  const onPath = NAMES.flatMap((name) => PATH.split(delimiter).map((folder) => join(folder, name)))
  return (LIGAMENT_CHROMIUM ? [LIGAMENT_CHROMIUM] : [...onPath, ...USUAL_PLACES]).find(existsSync)
}

/** A headless browser that can resolve no name, so nothing leaves this computer. */
export function launchBrowser() {
  const executablePath = findChromium()
  if (!executablePath) throw new Error(NO_BROWSER)
  const args = [...OFFLINE, '--disable-gpu', '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1']
  return chromium.launch({ executablePath, args })
}
