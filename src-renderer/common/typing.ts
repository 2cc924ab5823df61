import { onBeforeUnmount, reactive, useId, watch } from 'vue'

/** The fields whose text cannot be read. While there is one, the case on screen is not the case that was solved. */
export const unreadableFields = reactive(new Set<string>())

export function reportUnreadable(isUnreadable: () => boolean): void {
  const field = useId()
  watch(isUnreadable, (is) => (is ? unreadableFields.add(field) : unreadableFields.delete(field)))
  onBeforeUnmount(() => unreadableFields.delete(field))
}

/** A number as it is put into a field: all the digits that could have been typed, and none of a conversion's noise. */
export function editableText(value: number | undefined): string {
  if (value === undefined) return ''
  const rounded = Number(value.toPrecision(12))
  const size = Math.abs(rounded)
  return size !== 0 && (size < 1e-4 || size >= 1e9) ? rounded.toExponential().replace('e+', 'e') : String(rounded)
}

/** Why `parseNumber` did not read this text. */
export function whyNoNumber(text: string): string {
  const typed = text.trim()
  if (typed === '') return 'Enter a number.'
  if (!/^[+-]?\d{1,3},\d{3}$/.test(typed)) return `“${typed}” is not a number.`
  return `Write ${typed.replace(',', '')} or ${typed.replace(',', '.')}: ${typed} could mean either.`
}

/** The text of the field or the value of the list that an event came from. */
export function textOf(event: Event): string {
  return (event.target as HTMLInputElement).value
}

export function isChecked(event: Event): boolean {
  return (event.target as HTMLInputElement).checked
}
