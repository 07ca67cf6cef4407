<script setup lang="ts">
import { writeNumber } from '@frxt/core'
import { typedNumber, type Reference } from '@frxt/core/internal'
import { ref } from 'vue'
import { VTextField } from 'vuetify/components/VTextField'
import { useLateText } from '../../locale/use-late-text.js'
import { useStore } from '../../store/index.js'
import KeySelect from '../../ui/KeySelect.vue'
import { fieldLook } from '../../ui/looks.js'
import { fromChoices, toChoices, useKeyChoices } from '../../ui/use-key-choices.js'

const props = defineProps<{ statistic: Reference }>()
const emit = defineEmits<{ change: [statistic: Reference] }>()
const { locale } = useStore().language
const { text } = useLateText()
const keyChoices = useKeyChoices()

const percent = ref(writeNumber(props.statistic.percent ?? 0, locale))
/** Text that is no number is passed on too, and gets its error when the condition is read. */
const typePercent = (typed: string) => emit('change', { ...props.statistic, percent: typedNumber(typed, locale) })
</script>

<template>
  <VTextField
    v-if="statistic.aggregate === 'percentile'"
    v-model="percent"
    v-bind="fieldLook"
    :label="text('percent')"
    autocomplete="off"
    @update:model-value="typePercent"
  />
  <KeySelect
    :model-value="toChoices(statistic.per)"
    :label="text('ownGroup')"
    :items="keyChoices(statistic.per)"
    @update:model-value="emit('change', { ...statistic, per: fromChoices($event) })"
  />
</template>
