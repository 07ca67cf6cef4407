import type { AskModel } from '@frxt/core/question'
import { generateText, jsonSchema, Output, type LanguageModel } from 'ai'

export const askWith =
  (model: LanguageModel): AskModel =>
  async ({ prompt, schema, signal }) => {
    const output = Output.object({ schema: jsonSchema(schema) })
    return (await generateText({ model, prompt, output, abortSignal: signal })).text
  }
