import type { Drawing } from '../figure.ts'
import { init } from './engine.ts'
import { chartOption } from './option.ts'
import type { View } from './theme.ts'

/** A figure as an SVG document. It needs no browser. */
export function chartSvg(figure: Drawing, view: View & { height: number }): string {
  const chart = init(null, null, { renderer: 'svg', ssr: true, width: view.width, height: view.height })
  try {
    chart.setOption({ ...chartOption(figure, view), tooltip: undefined })
    return chart.renderToSVGString()
  } finally {
    chart.dispose()
  }
}
