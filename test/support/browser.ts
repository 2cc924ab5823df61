import { describe, it } from 'vitest'
import { findChromium, NO_BROWSER } from './chromium.ts'

export { launchBrowser } from './chromium.ts'

/** A suite that needs a browser. With none it is skipped loudly, and fails when CI is set. */
export function describeInBrowser(title: string, suite: () => void) {
  if (findChromium()) return describe(title, suite)
  return describe(title, () => {
    it('finds a browser', ({ skip }) => {
      if (process.env.CI) throw new Error(NO_BROWSER)
      process.stderr.write(`\n*** NOT TESTED: ${title}. ${NO_BROWSER} ***\n\n`)
      skip(NO_BROWSER)
    })
  })
}
