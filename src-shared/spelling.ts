/** Edits from one word to the other, a swap of neighbours counting as one. */
function editDistance(a: string, b: string): number {
  const rows = [Array.from({ length: b.length + 1 }, (_, j) => j)]
  for (let i = 1; i <= a.length; i++) {
    const row = [i]
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(row[j - 1] + 1, rows[i - 1][j] + 1, rows[i - 1][j - 1] + Number(a[i - 1] !== b[j - 1]))
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) {
        row[j] = Math.min(row[j], rows[i - 2][j - 2] + 1)
      }
    }
    rows.push(row)
  }
  return rows[a.length][b.length]
}

/** " Did you mean offset?", to follow a message about a name; empty when no choice is close. */
export function suggestion(typed: string, choices: Iterable<string>): string {
  let best = ''
  let least = Math.min(3, Math.ceil(typed.length / 3) + 0.5, typed.length - 0.5)
  for (const choice of choices) {
    if (Math.abs(choice.length - typed.length) >= least || typed.length > 40) continue
    const distance = editDistance(typed.toLowerCase(), choice.toLowerCase())
    if (distance < least) [best, least] = [choice, distance]
  }
  return best && ` Did you mean ${best}?`
}
