import type { AskModel } from '@frxt/core/question'

export const askAt =
  (url: string, key: string, model: string): AskModel =>
  async ({ prompt, schema, signal }) => {
    const response = await fetch(`${url}/chat/completions`, {
      method: 'POST',
      headers: { authorization: `Bearer ${key}`, 'content-type': 'application/json' },
      body: JSON.stringify({
        model,
        messages: [{ role: 'user', content: prompt }],
        response_format: { type: 'json_schema', json_schema: { name: 'query', strict: true, schema } },
      }),
      signal,
    })
    if (!response.ok) throw new Error(`The model answered with status ${response.status}.`)
    return (await response.json()).choices[0].message.content
  }
