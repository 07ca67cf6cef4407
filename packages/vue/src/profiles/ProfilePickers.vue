<script setup lang="ts">
import { computed } from 'vue'
import { VSelect } from 'vuetify/components/VSelect'
import { useOwnInputs } from '../ui/use-own-inputs.js'
import { useLateText } from '../locale/use-late-text.js'
import { useStore } from '../store/index.js'
import { fieldLook, menuOf } from '../ui/looks.js'
import { entryOf } from '../support/plain.js'
import ProblemList from '../ui/ProblemList.vue'

const store = useStore()
const { text } = useLateText()
useOwnInputs()

// Profile names are any text, so the choice of none needs a value that is not text.
const NONE = 0
const pickers = computed(() =>
  Object.entries(store.configOptions).map(([field, profiles]) => ({
    field,
    items: [
      { title: text('defaultProfile'), value: NONE },
      ...Object.keys(profiles ?? {}).map((name) => ({ title: name, value: name })),
    ],
    faults: store.profileFaults.filter((fault) => fault.field === field),
  })),
)
</script>

<template>
  <div v-for="{ field, items, faults } in pickers" :key="field">
    <VSelect
      :model-value="entryOf(store.profiles, field) ?? NONE"
      v-bind="{ ...fieldLook, ...menuOf(store.titleOf(field)) }"
      :items="items"
      @update:model-value="store.setProfile(field, typeof $event === 'string' ? $event : null)"
    />
    <ProblemList :errors="faults" />
  </div>
  <p v-if="!pickers.length" class="frxt-muted">{{ text('noProfiles') }}</p>
</template>
