import type { Settings } from '../../src-shared/api/application.ts'
import { THEMES } from '../../src-shared/charts/theme.ts'

export type Paper = Settings['paper']

// All lengths are in points.

export const COLOURS = {
  text: '#1b232e',
  muted: '#566170',
  accent: '#16477f',
  accentSoft: '#eaf0f8',
  rule: '#d5dae1',
  sunken: '#f3f5f8',
  warning: '#855200',
  warningSoft: '#fdf5e2',
  alarm: '#b3261e',
  alarmSoft: '#fdeceb',
}

export const FONT = THEMES.print.fontFamily
export const FONT_SIZE = { title: 19, chapter: 14, section: 11, body: 9.2, table: 8, small: 7.4 }

const PAPER_WIDTH: Record<Paper, number> = { A4: 595.28, Letter: 612 }
export const MARGIN = { side: 54, top: 62, bottom: 54 }

export function textWidthOn(paper: Paper): number {
  return PAPER_WIDTH[paper] - 2 * MARGIN.side
}
