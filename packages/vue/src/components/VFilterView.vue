<script setup lang="ts">
import { computed, useId } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useText } from '../composables/use-text.js'
import { provideStore } from '../store/index.js'
import { icons } from '../support/icons.js'
import FilterNode from './filter/FilterNode.vue'
import ProblemList from './parts/ProblemList.vue'
import type { StoreProps } from './table-api.js'

const props = defineProps<StoreProps>()
const store = provideStore(props.storeId)
const { text } = useText()
const problems = computed(() => store.problemsOf('filter'))
const problemsId = useId()
</script>

<template>
  <div class="frxt-filter">
    <VTextField
      v-model="store.filter"
      :label="text('filter')"
      :placeholder="text('filterPlaceholder')"
      :prepend-inner-icon="icons.filter"
      :error="problems.errors.length > 0"
      :aria-describedby="problemsId"
      variant="outlined"
      density="compact"
      hide-details
    />
    <ProblemList :id="problemsId" v-bind="problems" :note="text('leftOut')" />
    <div v-if="store.expression" class="frxt-chips frxt-filter__chips" role="group" :aria-label="text('conditions')">
      <FilterNode :node="store.expression" is-root />
    </div>
  </div>
</template>

<style>
.frxt-filter__chips {
  margin-top: 8px;
}
</style>
