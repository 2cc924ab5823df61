/** The work's value, and the CPU time of the whole process while it ran. */
export async function timed(work) {
  const before = process.cpuUsage()
  const value = await work()
  const { user, system } = process.cpuUsage(before)
  return { value, seconds: (user + system) / 1e6 }
}

/** Of `count` measurements, the one with the median `seconds`. */
export async function median(count, measure) {
  const runs = []
  for (let i = 0; i < count; i++) runs.push(await measure())
  return runs.sort((a, b) => a.seconds - b.seconds)[count >> 1]
}

export function reportSpeedUp(name, ours, theirs, target) {
  const ratio = theirs / ours
  const times = `${(1e3 * ours).toFixed(1)} ms against ${(1e3 * theirs).toFixed(0)} ms`
  console.log(
    `${name}: ${times}, ${ratio.toFixed(1)} times faster (target ${target}${ratio < target ? ', MISSED' : ''})`,
  )
}
