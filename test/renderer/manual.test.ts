import { expect, it } from 'vitest'
import { followLink, renderPage } from '../../src-renderer/help/manual.ts'

it('keeps raw HTML and script addresses as text', () => {
  const html = renderPage('<script>a()</script> [x](javascript:a()) ![y](images/y.png)')
  expect(html).toContain('&lt;script&gt;')
  expect(html).not.toMatch(/<(script|a|img)/)
})

it('follows links within the manual only', () => {
  expect(followLink('models/formula', '../methods.md#form')).toEqual({ page: 'methods', anchor: 'form' })
  expect(followLink('window', '#keys')).toEqual({ page: 'window', anchor: 'keys' })
  expect(followLink('window', '../README.md')).toBeUndefined()
  expect(followLink('window', 'https://example.org/docs/a.md')).toBeUndefined()
})
