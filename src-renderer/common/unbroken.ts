/** The text with no place for a line to break inside a number such as 2.5 × 10⁻⁴ or 95 %. */
export function unbroken(text: string): string {
  return text.replace(/ × (?=10)| %/g, (part) => part.replaceAll(' ', '\u00a0'))
}
