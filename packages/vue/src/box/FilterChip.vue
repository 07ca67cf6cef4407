<script setup lang="ts">
import { replaceNode, type Clause, type Expression, type InvalidText, type TextMatch } from '@frxt/core'
import { computed } from 'vue'
import { useClauseWords } from '../ui/use-clause-words.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import PopoverPanel from '../ui/PopoverPanel.vue'
import RemovableChip from '../ui/RemovableChip.vue'
import { ClauseEditor } from './lazy.js'

const props = defineProps<{ leaf: Clause | TextMatch | InvalidText }>()
const store = useStore()
const { text } = useText()
const { describe } = useClauseWords()
const words = computed(() => describe(props.leaf))

const spokenAs = (shown: string, spoken: string) => (shown === spoken ? {} : { role: 'img', 'aria-label': spoken })
const replace = (condition: Expression | null) =>
  store.setExpression(replaceNode(store.expression, props.leaf, condition))

function apply(condition: Expression, close: () => void) {
  replace(condition)
  close()
}
</script>

<template>
  <RemovableChip
    :label="words.spoken"
    :color="leaf.type === 'invalid' && store.fields.length ? 'error' : 'primary'"
    @remove="replace(null)"
  >
    <bdi v-if="leaf.type === 'invalid'" class="frxt-chip__body">{{ leaf.text }}</bdi>
    <PopoverPanel v-else :label="text('editCondition')">
      <template #activator="{ props: opener }">
        <button v-bind="opener" type="button" class="frxt-plain-button frxt-chip__body" :title="words.spoken">
          <bdi v-bind="spokenAs(words.subject, words.spokenSubject)">{{ words.subject }}</bdi>{{ ' '
          }}<span v-bind="spokenAs(words.symbol, words.spokenSymbol)">{{ words.symbol }}</span
          >{{ ' ' }} <bdi class="frxt-chip__value">{{ words.value }}</bdi>
        </button>
      </template>
      <template #default="{ close }">
        <ClauseEditor :leaf="leaf" @apply="apply($event, close)" @cancel="close" />
      </template>
    </PopoverPanel>
  </RemovableChip>
</template>

<style>
.frxt-chip__value {
  font-weight: 600;
}
</style>
