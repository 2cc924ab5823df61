import { formatNumber } from '../../src-shared/numbers.ts'

/** An ISO 8601 time on this computer's clock, such as 18 Dec 2026, 14:05. */
export function formatMoment(iso: string, precision: 'short' | 'medium' = 'short'): string {
  return new Date(iso).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: precision })
}

export function formatDuration(seconds: number): string {
  if (seconds < 0.9995) return `${Math.max(1, Math.round(1000 * seconds))} ms`
  if (seconds < 90) return `${formatNumber(seconds, 2)} s`
  return seconds < 5400 ? `${Math.round(seconds / 60)} min` : `${formatNumber(seconds / 3600, 2)} h`
}
