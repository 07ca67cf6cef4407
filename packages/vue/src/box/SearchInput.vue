<script setup lang="ts">
import { computed, useId, useTemplateRef } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useOwnInputs } from '../ui/use-own-inputs.js'
import { useReach } from '../ui/use-reach.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { typingLook } from '../ui/looks.js'
import IconButton from '../ui/IconButton.vue'
import ProblemList from '../ui/ProblemList.vue'

defineProps<{ isLiteral?: boolean }>()
const store = useStore()
const { text } = useText()
useOwnInputs()
const problems = computed(() => store.problemsOf('search'))
const problemsId = useId()
const field = useTemplateRef<{ $el: HTMLElement }>('field')
useReach(
  () => field.value?.$el,
  () => 'search',
)
</script>

<template>
  <div>
    <VTextField
      ref="field"
      v-model="store.search"
      class="frxt-input"
      :label="text('search')"
      :placeholder="isLiteral ? undefined : text('searchPlaceholder')"
      :prepend-inner-icon="icons.search"
      :error="problems.errors.length > 0"
      :aria-invalid="problems.errors.length > 0"
      :aria-describedby="problemsId"
      v-bind="typingLook"
    >
      <template #append-inner>
        <IconButton v-if="store.search" :icon="icons.close" :label="text('clear')" @click="store.search = ''" />
      </template>
    </VTextField>
    <ProblemList :id="problemsId" v-bind="problems" :note="text('leftOut')" />
  </div>
</template>
