<script setup lang="ts">
import { computed, useId } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useOwnInputs } from '../../composables/use-own-inputs.js'
import { useText } from '../../composables/use-text.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../support/icons.js'
import { typingLook } from '../../support/looks.js'
import IconButton from './IconButton.vue'
import ProblemList from './ProblemList.vue'

const store = useStore()
const { text } = useText()
useOwnInputs()
const problems = computed(() => store.problemsOf('search'))
const problemsId = useId()
</script>

<template>
  <div>
    <VTextField
      v-model="store.search"
      class="frxt-input"
      :label="text('search')"
      :placeholder="text('searchPlaceholder')"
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
