import { chartSvg } from '../../src-shared/charts/svg.ts'
import type { Drawing } from '../../src-shared/figure.ts'
import { useApplication } from '../stores/application.ts'
import { saveBlob } from './files.ts'
import type { MenuItem } from './menu.ts'

const SIZE = { width: 720, height: 420 }
/** About 330 dots an inch across the text of a page. */
const PNG_SCALE = 3

/** In the colours of the report whatever the window's theme, since it is bound for a document. */
function svgOf(figure: Drawing): Blob {
  const svg = chartSvg(figure, { system: useApplication().units, theme: 'file', ...SIZE })
  return new Blob([svg], { type: 'image/svg+xml' })
}

async function pngOf(figure: Drawing): Promise<Blob> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(svgOf(figure)) })
  await image.decode()
  const canvas = new OffscreenCanvas(PNG_SCALE * SIZE.width, PNG_SCALE * SIZE.height)
  const context = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D
  context.fillStyle = 'white'
  context.fillRect(0, 0, canvas.width, canvas.height)
  context.drawImage(image, 0, 0, canvas.width, canvas.height)
  URL.revokeObjectURL(image.src)
  return canvas.convertToBlob()
}

export function chartExports(figure: Drawing): MenuItem[] {
  return [
    { label: 'Save chart as PNG', act: async () => saveBlob(`${figure.title}.png`, await pngOf(figure)) },
    { label: 'Save chart as SVG', act: () => saveBlob(`${figure.title}.svg`, svgOf(figure)) },
  ]
}
