<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import { VAlert } from 'vuetify/components/VAlert'
import ChoiceChip from './ChoiceChip.vue'
import { datasets, type DatasetName } from './datasets/index.js'
import DemoTable from './DemoTable.vue'

const props = defineProps<{ name: DatasetName }>()
const { load, options, examples, credit } = datasets[props.name]

const data = shallowRef<Awaited<ReturnType<typeof load>>>()
const failure = ref('')
const filter = ref('')

onMounted(async () => {
  try {
    data.value = await load()
  } catch (thrown) {
    failure.value = `The data could not be loaded (${thrown}). Reload the page to try again.`
  }
})
</script>

<template>
  <div class="examples" role="group" aria-label="Examples">
    <span class="muted">Try</span>
    <ChoiceChip v-for="example in examples" :key="example" @click="filter = example">{{ example }}</ChoiceChip>
  </div>
  <VAlert v-if="failure" type="error" :text="failure" />
  <DemoTable
    v-else
    v-model:filter="filter"
    :loading="!data"
    v-bind="{ ...options, ...data }"
    url-key="view"
    :views-key="name"
    :export-name="name"
  />
  <p class="credit">
    <a :href="credit.url" class="muted">{{ credit.text }}</a>
  </p>
</template>

<style>
.examples {
  display: flex;
  flex-wrap: wrap;
  align-items: center;
  gap: 8px;
  margin-bottom: 16px;
  font-size: 0.875rem;
}
.examples .v-chip {
  height: auto;
  min-height: 26px;
  border-color: rgba(var(--v-border-color), 0.24);
  white-space: normal;
}
.credit {
  margin: 0;
  font-size: 0.75rem;
}
</style>
