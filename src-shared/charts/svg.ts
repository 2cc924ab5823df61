import type { Drawing } from '../figure.ts'
import { init } from './engine.ts'
import { chartOption } from './option.ts'
import type { View } from './theme.ts'

const INTERACTIVE_ATTRIBUTE = / (?:class|pointer-events|ecmeta_\w+)="[^"]*"/g
const LIKE_STROKES = /<path d="[^"]*"( fill="none"[^>]*)><\/path>(?:\n<path d="[^"]*"\1><\/path>)+/g

/**
 * Drops what serves only the pointer, and joins like strokes such as grid lines into one path: a report's time goes
 * mostly by the element. A user's text is safe from both, since ECharts has escaped its quotes and brackets.
 */
function compact(svg: string): string {
  return svg
    .replace(/<style[^]*<\/style>/, '')
    .replace(INTERACTIVE_ATTRIBUTE, '')
    .replace(LIKE_STROKES, (paths, look) => `<path d="${paths.match(/(?<= d=")[^"]*/g)?.join('')}"${look}></path>`)
}

/** A figure as an SVG document. It needs no browser. */
export function chartSvg(figure: Drawing, view: View & { height: number }): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: view.width, height: view.height })
  try {
    chart.setOption({ ...chartOption(figure, view), tooltip: undefined })
    return compact(chart.renderToSVGString())
  } finally {
    chart.dispose()
  }
}
