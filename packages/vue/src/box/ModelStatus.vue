<script setup lang="ts">
import { computed } from 'vue'
import { VProgressCircular } from 'vuetify/components/VProgressCircular'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'

const store = useStore()
const { text } = useLateText()

const WORDS = {
  ready: [undefined, 'askModel'],
  working: ['modelWorking', 'cancel'],
  answered: ['modelAnswered', 'leaveModel'],
  failed: ['modelFailed', 'retry'],
} as const
const words = computed(() => WORDS[store.modelState ?? 'ready'])
const wouldAsk = computed(() => store.modelState === 'ready' || store.modelState === 'failed')
</script>

<template>
  <!-- It is one button throughout, so that it keeps the focus. -->
  <div class="frxt-model" :class="`frxt-model--${store.modelState}`">
    <VProgressCircular v-if="store.modelState === 'working'" indeterminate size="14" width="2" aria-hidden="true" />
    <span role="status">{{ words[0] && text(words[0]) }}</span>
    <button type="button" class="frxt-plain-button" @mousedown.prevent @click="store.wantModel(wouldAsk)">
      {{ text(words[1]) }}
    </button>
  </div>
</template>

<style>
.frxt-model {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 0 8px;
  padding: 2px 12px 0;
  font-size: 0.75rem;
  line-height: 24px;
}
.frxt-model--ready {
  gap: 0;
}
.frxt-model--answered > span {
  font-weight: 500;
}
.frxt-model > .frxt-plain-button {
  text-decoration: underline dotted;
  text-underline-offset: 3px;
}
</style>
