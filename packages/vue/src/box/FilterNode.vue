<script setup lang="ts">
import { flipJoiner, type Expression } from '@frxt/core'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import FilterChip from './FilterChip.vue'

defineProps<{ node: Expression; isRoot?: boolean }>()
const store = useStore()
const { text } = useText()

const symbolOf = (logic: string) => store.language.logic.get(logic)!.display
/** Few people read ∧ and ∨ at a glance, so they show only where the app chose symbols, and with their words. */
function joinerText(logic: 'and' | 'or'): string {
  if (!store.hasSymbolFor(logic)) return text(logic)
  return /\p{L}/u.test(symbolOf(logic)) ? symbolOf(logic) : `${symbolOf(logic)} ${text(logic)}`
}
</script>

<template>
  <span v-if="node.type === 'not'" class="frxt-chips frxt-group frxt-group--not" role="group" :aria-label="text('not')">
    <span class="frxt-group__not">{{ symbolOf('not') === 'not' ? text('not') : symbolOf('not') }}</span>
    <FilterNode :node="node.operand" />
  </span>
  <span
    v-else-if="'operands' in node"
    class="frxt-chips"
    :class="{ 'frxt-group': !isRoot }"
    role="group"
    :aria-label="text(node.type === 'and' ? 'allOf' : 'anyOf')"
  >
    <template v-for="(operand, index) in node.operands" :key="index">
      <button
        v-if="index > 0"
        type="button"
        class="frxt-plain-button frxt-joiner"
        :aria-label="text('changeJoiner', text(node.type), text(node.type === 'and' ? 'or' : 'and'))"
        :title="text('changeJoiner', text(node.type), text(node.type === 'and' ? 'or' : 'and'))"
        @click="store.setExpression(flipJoiner(store.expression, node, index))"
      >
        {{ joinerText(node.type) }}
      </button>
      <FilterNode :node="operand" />
    </template>
  </span>
  <FilterChip v-else :leaf="node" />
</template>

<style>
.frxt-group {
  padding: 3px;
  border: 1px solid rgba(var(--v-theme-on-surface), 0.38);
  border-radius: 18px;
}
.frxt-group--not {
  border-style: dashed;
}
.frxt-group__not {
  padding-inline: 8px 2px;
  font-size: 0.8125rem;
  font-weight: 700;
}
.frxt-plain-button.frxt-joiner {
  min-height: 28px;
  padding-inline: 6px;
  border-radius: 14px;
  font-size: 0.8125rem;
  font-weight: 500;
  white-space: nowrap;
}
</style>
