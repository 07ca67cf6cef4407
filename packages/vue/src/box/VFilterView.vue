<script setup lang="ts">
import { addCondition, type Expression, type Problem } from '@frxt/core'
import type { QuestionPart } from '@frxt/core/question'
import { computed, shallowRef, useId, useTemplateRef, watch } from 'vue'
import { useHeldHeight } from '../support/use-held-height.js'
import { useOwnInputs } from '../ui/use-own-inputs.js'
import { useText } from '../locale/use-text.js'
import { provideStore, type StoreProps } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { SummaryChips } from '../summary/lazy.js'
import { ClauseEditor, ModelStatus, OtherMeanings, QuestionSorts, TeachingForm } from './lazy.js'
import FilterInput from './FilterInput.vue'
import FilterNode from './FilterNode.vue'
import IconButton from '../ui/IconButton.vue'
import PopoverPanel from '../ui/PopoverPanel.vue'
import ProblemList from '../ui/ProblemList.vue'

const props = defineProps<StoreProps>()
const store = provideStore(props.storeId)
const { text } = useText()
useOwnInputs()
const problemsId = useId()
const input = useTemplateRef('input')
const isAsking = computed(() => store.takesQuestions && store.isTyping && !!store.boxText)
const heldHeight = useHeldHeight(useTemplateRef('notes'), () => isAsking.value)

const pending = computed(() => {
  const { reading, result, answered } = store
  if (store.question) return reading?.pending && reading.text.slice(reading.pending.start)
  return result?.pending && String(answered?.filter).slice(result.pending.start)
})

/** A limit's chip already names its order. */
const asksForOrder = computed(() => !!store.reading?.query.sortSpecification?.length && store.limit === null)

function fix({ start, end, suggestion }: Problem) {
  const fixed = (store.boxText.slice(0, start) + suggestion + store.boxText.slice(end)).trim()
  if (store.question) store.question = fixed
  else store.filter = fixed
  input.value?.focus()
}

/** A name that is no field can be taught too, where the box has no reading of it. */
function lessonFor({ code, start, end }: Problem): QuestionPart['lesson'] {
  if (code === 'unknown-field' && end > start && store.takesQuestions)
    return { words: store.boxText.slice(start, end), meanings: [] }
  return code === 'unread-words' ? store.reading?.parts.find((part) => part.start === start)?.lesson : undefined
}
const lesson = shallowRef<QuestionPart['lesson']>()
watch(
  () => store.boxText,
  () => (lesson.value = undefined),
)
function endLesson() {
  lesson.value = undefined
  input.value?.focus()
}

function add(condition: Expression, close: () => void) {
  store.setExpression(addCondition(store.expression, condition))
  close()
}
</script>

<template>
  <div class="frxt-filter">
    <FilterInput ref="input" v-bind="store.boxProblems" :described-by="problemsId">
      <PopoverPanel v-if="store.fields.length" :label="text('addFilter')" location="bottom end">
        <template #activator="{ props: opener }">
          <IconButton v-bind="opener" :icon="icons.add" :label="text('addFilter')" @mousedown.stop />
        </template>
        <template #default="{ close }">
          <ClauseEditor @apply="add($event, close)" @cancel="close" />
        </template>
      </PopoverPanel>
    </FilterInput>
    <div
      ref="notes"
      class="frxt-filter__notes"
      :class="{ 'frxt-filter__notes--question': store.question }"
      :style="heldHeight"
    >
      <ProblemList :id="problemsId" v-slot="{ problem }" v-bind="store.boxProblems" :note="text('leftOut')">
        <button
          v-if="problem.suggestion !== undefined"
          type="button"
          class="frxt-plain-button frxt-fix"
          @mousedown.prevent
          @click="fix(problem)"
        >
          {{ problem.suggestion ? text('useFix', problem.suggestion.trim()) : text('removeFix') }}
        </button>
        <button
          v-if="lessonFor(problem)"
          type="button"
          class="frxt-plain-button frxt-fix"
          @mousedown.prevent
          @click="lesson = lessonFor(problem)"
        >
          {{ text('means', lessonFor(problem)!.words) }}
        </button>
      </ProblemList>
      <div
        v-if="store.expression || pending || asksForOrder || (isAsking && store.question)"
        class="frxt-chips frxt-filter__chips"
        :inert="store.isExpressionStale"
        role="group"
        :aria-label="text('conditions')"
      >
        <FilterNode v-if="store.expression && !store.awaitsReader" :node="store.expression" is-root />
        <QuestionSorts v-if="asksForOrder" />
        <span v-if="pending" class="frxt-muted frxt-pending" :title="text('pressEnter')">{{
          text('pending', pending)
        }}</span>
      </div>
      <OtherMeanings v-if="store.reading" />
      <ModelStatus v-if="store.modelState" />
    </div>
    <TeachingForm v-if="lesson" :key="lesson.words" :lesson="lesson" @done="endLesson" />
    <!-- Inside a table, the table shows these. -->
    <template v-if="storeId !== undefined && !store.isAppPaged">
      <SummaryChips v-if="store.hasSummary" is-alone />
      <ProblemList v-if="store.problemsOf('formulas').errors.length" v-bind="store.problemsOf('formulas')" />
      <ProblemList v-bind="store.problemsOf('summary')" />
    </template>
  </div>
</template>

<style>
.frxt-filter__notes {
  display: flex;
  flex-direction: column;
}
/* A question's messages come and go with each word, and would push its chips about. */
.frxt-filter__notes--question > .frxt-filter__chips {
  order: -1;
}
.frxt-filter__chips {
  min-height: 28px;
  margin-top: 8px;
}
.frxt-filter__chips > .frxt-chips:not(.frxt-group) {
  display: contents;
}
.frxt-plain-button.frxt-fix {
  display: inline-block;
  max-width: min(100%, 40ch);
  margin-inline-start: 8px;
  padding: 0 10px;
  overflow: hidden;
  border-radius: 12px;
  box-shadow: inset 0 0 0 1px rgb(var(--v-theme-primary));
  font-weight: 500;
  text-overflow: ellipsis;
  vertical-align: top;
  white-space: nowrap;
}
.frxt-pending {
  max-width: 100%;
  padding: 0 10px;
  overflow: hidden;
  border: 1px dashed rgba(var(--v-theme-on-surface), 0.38);
  border-radius: 14px;
  font-size: 0.8125rem;
  line-height: 26px;
  text-overflow: ellipsis;
  white-space: nowrap;
}
</style>
