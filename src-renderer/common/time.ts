const FORMATS = {
  short: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
  medium: new Intl.DateTimeFormat('en-GB', { dateStyle: 'medium', timeStyle: 'medium' }),
}

/** An ISO 8601 time on this computer's clock, such as 18 Dec 2026, 14:05. */
export function formatMoment(iso: string, precision: keyof typeof FORMATS = 'short'): string {
  return FORMATS[precision].format(new Date(iso))
}
