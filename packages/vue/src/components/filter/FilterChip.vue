<script setup lang="ts">
import { replaceNode, type Clause, type InvalidText, type TextMatch } from '@frxt/core'
import { computed } from 'vue'
import { useClauseWords } from '../../composables/use-clause-words.js'
import { useStore } from '../../store/index.js'
import RemovableChip from '../parts/RemovableChip.vue'

const props = defineProps<{ leaf: Clause | TextMatch | InvalidText }>()
const store = useStore()
const describe = useClauseWords()
const words = computed(() => describe(props.leaf))
</script>

<template>
  <RemovableChip
    :label="words.spoken"
    :color="leaf.type === 'invalid' ? 'error' : 'primary'"
    @remove="store.setExpression(replaceNode(store.expression, leaf, null))"
  >
    <span class="frxt-chip__body">
      <bdi>{{ words.subject }}</bdi> {{ words.symbol }} <bdi class="frxt-chip__value">{{ words.value }}</bdi>
    </span>
  </RemovableChip>
</template>

<style>
.frxt-chip__value {
  font-weight: 600;
}
</style>
