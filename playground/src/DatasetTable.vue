<script setup lang="ts">
import { onMounted, ref, shallowRef } from 'vue'
import { VAlert } from 'vuetify/components/VAlert'
import { datasets, type DatasetName } from './datasets/index.js'
import DemoTable from './DemoTable.vue'
import ExampleChips from './ExampleChips.vue'
import LiveFeed from './LiveFeed.vue'

const props = defineProps<{ name: DatasetName }>()
const { load, feed, options, credit } = datasets[props.name]

const data = shallowRef<Awaited<ReturnType<typeof load>>>()
const failure = ref('')

onMounted(async () => {
  try {
    data.value = await load()
  } catch (thrown) {
    failure.value = `The data could not be loaded (${thrown}). Reload the page to try again.`
  }
})
</script>

<template>
  <ExampleChips :name="name" />
  <LiveFeed v-if="feed && data?.records" :store-id="name" :records="data.records" :feed="feed" />
  <VAlert v-if="failure" type="error" :text="failure" />
  <DemoTable
    v-else
    :loading="!data"
    v-bind="{ ...options, ...data }"
    :store-id="name"
    url-key="view"
    :views-key="name"
    :words-key="name"
    :export-name="name"
  />
  <p class="credit">
    <a :href="credit.url" class="muted">{{ credit.text }}</a>
  </p>
</template>

<style>
.credit {
  margin: 0;
  font-size: 0.75rem;
}
</style>
