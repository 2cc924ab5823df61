import MarkdownIt from 'markdown-it'

// Raw HTML stays text. Images are left out: they lie beside the pages on disk, where the window cannot reach.
const markdown = new MarkdownIt({ html: false })
markdown.renderer.rules.image = () => ''
markdown.renderer.rules.heading_open = (tokens, at, options, _, renderer) => {
  const words = tokens[at + 1].content.toLowerCase().replace(/[^\p{L}\d -]/gu, '')
  tokens[at].attrSet('data-anchor', words.replaceAll(' ', '-'))
  return renderer.renderToken(tokens, at, options)
}

export function renderPage(text: string): string {
  return markdown.render(text)
}

/** The page of the manual, and the heading in it, that a link on page `from` leads to; undefined for any other link. */
export function followLink(from: string, href: string): { page: string; anchor: string } | undefined {
  const target = new URL(href, `manual:/docs/${from}.md`)
  const page = target.protocol === 'manual:' && /^\/docs\/(.+)\.md$/.exec(target.pathname)?.[1]
  return page ? { page, anchor: decodeURIComponent(target.hash.slice(1)) } : undefined
}
