import { randomUUID } from 'node:crypto'

const HOLD_MILLISECONDS = 400
const KEEP_MILLISECONDS = 10 * 60_000

/**
 * Answers not yet collected. A browser opens only six connections to a host, so a request that waited for a long run
 * would soon leave none to cancel it with. Each waits briefly instead, and the window asks again by ticket.
 */
export class PendingAnswers<Answer> {
  readonly #answers = new Map<string, Promise<Answer>>()

  add(answer: Promise<Answer>): string {
    const ticket = randomUUID()
    this.#answers.set(ticket, answer)
    void answer.finally(() => setTimeout(() => this.#answers.delete(ticket), KEEP_MILLISECONDS).unref())
    return ticket
  }

  has(ticket: string): boolean {
    return this.#answers.has(ticket)
  }

  /** Undefined while the answer is not ready. */
  async collect(ticket: string): Promise<Answer | undefined> {
    const held = Promise.withResolvers<undefined>()
    const timer = setTimeout(held.resolve, HOLD_MILLISECONDS)
    const answer = await Promise.race([this.#answers.get(ticket), held.promise])
    clearTimeout(timer)
    if (answer !== undefined) this.#answers.delete(ticket)
    return answer
  }
}
