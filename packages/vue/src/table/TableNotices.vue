<script setup lang="ts">
import { computed, getCurrentInstance, watchEffect } from 'vue'
import { VAlert } from 'vuetify/components/VAlert'
import { VBtn } from 'vuetify/components/VBtn'
import { messageOf } from '../support/use-task.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { LoadError } from '../support/on-demand.js'
import { isDevelopment, warnOnce } from '../support/warn.js'
import { icons } from '../ui/icons.js'
import IconButton from '../ui/IconButton.vue'
import ProblemList from '../ui/ProblemList.vue'

const props = defineProps<{ inView: readonly ('filter' | 'search')[] }>()
const store = useStore()
const { text } = useText()

const reasonOf = (failure: unknown) => (failure instanceof LoadError ? text('loadFailed') : messageOf(failure))

/** What is wrong and has no input in view to stand under. */
const problems = computed(() => {
  const unseen = (['filter', 'search'] as const).filter((panel) => !props.inView.includes(panel))
  const sources = [
    ...unseen,
    'formulas',
    'sort',
    'summary',
    ...(store.panels.config ? [] : ['profiles' as const]),
  ] as const
  const found = sources.map((source) => (source === 'filter' ? store.boxProblems : store.problemsOf(source)))
  const failedOverrides = store.result?.errors.filter(({ messageKey }) => messageKey === 'override-failed') ?? []
  return {
    errors: [...found.flatMap(({ errors }) => errors), ...failedOverrides],
    warnings: found.flatMap(({ warnings }) => warnings),
  }
})

// Only the developer can mend these, and they say nothing about what a person asked.
if (isDevelopment()) {
  const instance = getCurrentInstance()!
  watchEffect(() => {
    const { errors, warnings } = store.problemsOf('records')
    for (const { message } of [...errors, ...warnings]) warnOnce(instance, message)
  })
}
</script>

<template>
  <VAlert v-if="store.failure" class="frxt-alert" type="error" variant="tonal" density="compact" :icon="icons.error">
    {{ reasonOf(store.failure) }} {{ store.hasSource && store.result ? text('staleRows') : '' }}
    <template v-if="store.hasSource || store.failure instanceof LoadError" #append>
      <VBtn class="frxt-button" variant="tonal" color="on-surface" size="small" @click="store.refresh()">{{
        text('retry')
      }}</VBtn>
    </template>
  </VAlert>
  <VAlert
    v-if="store.readingFailure"
    class="frxt-alert"
    type="error"
    variant="tonal"
    density="compact"
    :icon="icons.error"
  >
    {{ text('readingFailed', reasonOf(store.readingFailure)) }}
    <template #append>
      <VBtn class="frxt-button" variant="tonal" color="on-surface" size="small" @click="store.refresh()">{{
        text('retry')
      }}</VBtn>
    </template>
  </VAlert>
  <VAlert
    v-if="isDevelopment() && store.strayOptions.length"
    class="frxt-alert"
    type="error"
    variant="tonal"
    density="compact"
    :icon="icons.error"
  >
    {{ text('strayOptions', store.strayOptions.join(', ')) }}
  </VAlert>
  <ProblemList v-if="problems.errors.length || problems.warnings.length" v-bind="problems" />
  <div v-if="store.viewWarnings.length" class="frxt-view-warnings" role="alert">
    <ProblemList :warnings="store.viewWarnings" />
    <IconButton :icon="icons.close" :label="text('close')" @click="store.dismissViewWarnings()" />
  </div>
</template>

<style>
.frxt-view-warnings {
  display: flex;
  align-items: start;
  justify-content: space-between;
}
.frxt-alert .v-alert__content {
  color: rgb(var(--v-theme-on-surface));
  font-size: 0.875rem;
}
</style>
