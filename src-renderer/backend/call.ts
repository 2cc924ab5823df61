import type { BackendEvent, CallName, RequestOf, ResponseOf, Transport } from '../../src-shared/api/index.ts'
import { unwrap } from '../../src-shared/errors.ts'
import { plainCopy } from '../common/copy.ts'
import { browserTransport } from './browser-transport.ts'

declare global {
  interface Window {
    ligament?: Transport
  }
}

export const transport: Transport = window.ligament ?? browserTransport()

type Arguments<Name extends CallName> = RequestOf<Name> extends null ? [request?: null] : [request: RequestOf<Name>]

/** Asks the backend. A failure is thrown as a `LigamentError`, whose message is written for the user. */
export async function call<Name extends CallName>(
  name: Name,
  ...[request]: Arguments<Name>
): Promise<ResponseOf<Name>> {
  return unwrap(await transport.call(name, plainCopy(request ?? null) as RequestOf<Name>))
}

export function onEvent<Name extends BackendEvent['name']>(
  name: Name,
  listener: (event: Extract<BackendEvent, { name: Name }>) => void,
): void {
  transport.listen((event) => {
    if (event.name === name) listener(event as Extract<BackendEvent, { name: Name }>)
  })
}
