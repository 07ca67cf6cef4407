import type { AnyOptions, EngineOptions, ProfilePart } from '../model/options.js'
import { problem, reasonOf } from '../model/problems.js'
import type { Problem, Profiles } from '../model/query.js'
import type { FieldFunction } from '../model/records.js'
import { own, RecentMap } from '../support/collections.js'

export type Step = 'render' | 'filter' | 'sortBy'
export type StepFunctions = Partial<Record<Step, FieldFunction<object>>>

type Factory = (params: unknown) => FieldFunction<object>

const STEPS = ['render', 'filter', 'sortBy'] as const

/** Turns chosen profiles into field functions. Equal choices give the very same functions, so their results last. */
export class ProfileResolver {
  private readonly made = new WeakMap<Factory, RecentMap<string, FieldFunction<object>>>()

  /** A faulty profile gives an error and no functions. */
  resolve(
    profiles: Profiles | undefined,
    options: AnyOptions,
  ): { functions: Map<string, StepFunctions>; errors: Problem[] } {
    const functions = new Map<string, StepFunctions>()
    const errors: Problem[] = []
    for (const [field, name] of Object.entries(profiles ?? {})) {
      if (name == null) continue
      const resolved = this.resolveOne(field, name, options)
      if ('code' in resolved) errors.push({ ...resolved, field })
      else functions.set(field, resolved)
    }
    return { functions, errors }
  }

  private resolveOne(field: string, name: string, options: AnyOptions): StepFunctions | Problem {
    const title = own(options.configFieldMap, field) ?? field
    const profile = own(own(options.configOptions, field), name)
    if (!profile) return problem('profiles', 'unknown-profile', [name, title])
    const functions: StepFunctions = {}
    for (const step of STEPS) {
      const part = profile[`${step}Config`]
      if (!part) continue
      const factory = own(options.functionLookup, part.functionName)
      if (typeof factory !== 'function')
        return problem('profiles', 'unknown-function_profile', [name, title, part.functionName])
      try {
        functions[step] = this.make(factory, part)
      } catch (thrown) {
        return problem('profiles', 'override-failed_profile', [name, title, reasonOf(thrown)])
      }
    }
    return functions
  }

  private make(factory: Factory, { params = {} }: ProfilePart): FieldFunction<object> {
    if (!this.made.has(factory)) this.made.set(factory, new RecentMap(64))
    return this.made.get(factory)!.remember(JSON.stringify(params), () => factory(params))
  }
}

/** What is wrong with any of the profiles on offer, chosen or not. */
export function checkProfiles<R>(
  options: Pick<EngineOptions<R>, 'configOptions' | 'functionLookup' | 'configFieldMap'>,
): Problem[] {
  const resolver = new ProfileResolver()
  return Object.entries(options.configOptions ?? {}).flatMap(([field, profiles]) =>
    Object.keys(profiles ?? {}).flatMap((name) => resolver.resolve({ [field]: name }, options as AnyOptions).errors),
  )
}
