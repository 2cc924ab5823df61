import type { UnitSystem } from '../units.ts'

/** `file` is for an SVG or PNG that leaves the window, and with it the window's font. */
export type ThemeName = 'light' | 'dark' | 'file' | 'print'

/** How and where a figure is drawn. */
export interface View {
  system: UnitSystem
  theme: ThemeName
  /** In pixels, or points in print. The legend's rows and the room for labels follow it. */
  width: number
}

export interface Theme {
  palette: string[]
  /** For a density, from the colour of the ground upwards. */
  shades: string[]
  text: string
  axis: string
  grid: string
  surface: string
  fontFamily: string
  fontSize: number
  lineWidth: number
}

// Okabe and Ito's eight colours, which readers with any common colour blindness can tell apart. Their yellow is
// darkened for a white ground, and the set is lightened for a dark one.
const ON_WHITE = ['#0072b2', '#d55e00', '#009e73', '#cc79a7', '#e69f00', '#56b4e9', '#333333', '#8f8400']
const ON_DARK = ['#56b4e9', '#f5853f', '#2fc79c', '#e099c1', '#f0e442', '#4f86e8', '#d9d9d9', '#c48a12']

/** Viridis (van der Walt and Smith): its lightness rises evenly, so it also reads in grey. */
export const SCALE_COLOURS = ['#440154', '#46327e', '#365c8d', '#277f8e', '#1fa187', '#4ac16d', '#a0da39', '#fde725']

/** More curves than colours cannot be told apart. */
export const MOST_CURVES = ON_WHITE.length

const ON_SCREEN = { fontFamily: 'Inter, system-ui, sans-serif', fontSize: 12, lineWidth: 2 }
const LIGHT = {
  palette: ON_WHITE,
  shades: ['#f4f9fd', '#a3cde6', '#2e86bf', '#07305c'],
  text: '#27303a',
  axis: '#7b8591',
  grid: '#e3e7eb',
  surface: '#ffffff',
}

export const THEMES: Record<ThemeName, Theme> = {
  light: { ...LIGHT, ...ON_SCREEN },
  dark: {
    palette: ON_DARK,
    shades: ['#1d2631', '#27608f', '#6cbcec', '#f2f9fe'],
    text: '#d5dae0',
    axis: '#7d8793',
    grid: '#333a43',
    surface: '#22272e',
    ...ON_SCREEN,
  },
  file: { ...LIGHT, ...ON_SCREEN, fontFamily: 'Arial, Helvetica, sans-serif' },
  print: { ...LIGHT, fontFamily: 'DejaVu', fontSize: 8, lineWidth: 1.3 },
}

export function colourOf(theme: Theme, number: number): string {
  return theme.palette[number % theme.palette.length]
}
