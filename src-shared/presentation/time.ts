import { formatNumber } from '../numbers.ts'

export function formatDuration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.max(1, Math.round(1000 * seconds))} ms`
  if (seconds < 90) return `${Number(seconds.toPrecision(2))} s`
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${formatNumber(seconds / 3600, 2)} h`
}

export function timeLeftText(seconds: number): string {
  return `about ${formatDuration(Math.max(1, Math.ceil(seconds)))} left`
}
