/** JSON has no form for these: it throws on a bigint, and writes an infinite number as null. */
const needsText = (value: unknown) => typeof value === 'bigint' || value === Infinity || value === -Infinity

export const jsonOf = (body: unknown) =>
  JSON.stringify(body, (_, value: unknown) => (needsText(value) ? String(value) : value))

export function reply(body: unknown, status = 200, headers = {}): Response {
  return new Response(jsonOf(body), {
    status,
    headers: { ...headers, 'content-type': 'application/json', 'cache-control': 'no-store' },
  })
}

export const refusal = (status: number, message: string, headers?: object) => reply({ error: message }, status, headers)
