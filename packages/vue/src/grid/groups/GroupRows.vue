<script setup lang="ts">
import type { Aggregate } from '@frxt/core'
import { computed } from 'vue'
import { VBtn } from 'vuetify/components/VBtn'
import { VIcon } from 'vuetify/components/VIcon'
import { useSummaryWords } from '../../summary/use-summary-words.js'
import { messageOf } from '../../support/use-task.js'
import { useLateText } from '../../locale/use-late-text.js'
import type { GroupSelection } from './group-selection.js'
import { ROW_MARK } from '../virtual-rows.js'
import type { GroupLine } from '../../store/group-lines.js'
import { useStore } from '../../store/index.js'
import { icons } from '../../ui/icons.js'
import TickBox from '../../ui/TickBox.vue'

const props = defineProps<{
  line: GroupLine
  /** Its place on the page, if it is inside no other group. */
  place?: number
  isVirtual?: boolean
  measures: { aggregate: Aggregate; at: number }[]
  /** The number of columns. */
  width: number
  selection?: GroupSelection
}>()
defineSlots<{ rows(props: { line: GroupLine; label: string }): unknown }>()
const store = useStore()
const { text, count, vuetifyText } = useLateText()
const words = useSummaryWords()

const keys = computed(() => words.keyTexts(store.answeredParts!.summary, props.line))
const contents = computed(() => props.line.contents)
const indent = (depth: number) => ({ paddingInlineStart: `${8 + depth * 24}px` })
</script>

<template>
  <tr class="frxt-group-row" v-bind="{ [ROW_MARK]: place }" :aria-rowindex="isVirtual ? place! + 2 : undefined">
    <td v-if="selection" class="frxt-control">
      <TickBox
        v-bind="selection.stateOf(line)"
        :label="text('selectRow', keys.join(', '))"
        @toggle="selection.toggle(line)"
      />
    </td>
    <td :style="indent(line.depth)">
      <button
        type="button"
        class="frxt-plain-button frxt-group-row__opener"
        :aria-expanded="!!contents"
        @click="store.toggleGroup(line)"
      >
        <VIcon :class="{ 'frxt-mirrored': !contents }" :icon="contents ? icons.expand : icons.next" size="20" />
        <bdi :class="{ 'frxt-muted': line.group.keys[0] === null }">{{ keys[0]!.slice(0, 200) }}</bdi>
      </button>
    </td>
    <td v-for="(key, at) in keys.slice(1)" :key="at" class="frxt-text">
      <bdi>{{ key.slice(0, 200) }}</bdi>
    </td>
    <td class="frxt-number frxt-end">{{ count(line.group.count) }}</td>
    <td v-for="{ aggregate, at } in measures" :key="at" class="frxt-number frxt-end frxt-text">
      <bdi>{{ words.valueText(aggregate, line.group.values[at], line.texts?.values[at]) }}</bdi>
    </td>
  </tr>
  <template v-if="contents">
    <GroupRows
      v-for="inner in contents.groups"
      :key="inner.id"
      :line="inner"
      :measures="measures"
      :width="width"
      :selection="selection"
    >
      <template #rows="scope"><slot name="rows" v-bind="scope" /></template>
    </GroupRows>
    <tr v-if="contents.rows.length">
      <td :colspan="width" class="frxt-group-contents" :style="indent(line.depth + 1)">
        <slot name="rows" :line="line" :label="text('openGroup', keys.join(', '))" />
      </td>
    </tr>
    <tr v-if="contents.failure || contents.isLoading || contents.left > 0">
      <td :colspan="width" :style="indent(line.depth + 1)">
        <span v-if="contents.failure" role="alert">
          {{ messageOf(contents.failure) }}
          <VBtn class="frxt-button" variant="tonal" size="small" @click="store.refresh([])">{{ text('retry') }}</VBtn>
        </span>
        <!-- The same button throughout, so that it keeps the focus. -->
        <VBtn
          v-else
          class="frxt-button"
          variant="text"
          size="small"
          @click="contents.isLoading || store.showMoreOf(line)"
        >
          {{ contents.isLoading ? vuetifyText('loading') : text('showMore', count(contents.left)) }}
        </VBtn>
      </td>
    </tr>
  </template>
</template>

<style>
.frxt-plain-button.frxt-group-row__opener {
  gap: 4px;
  justify-content: start;
  min-height: 32px;
  padding-inline: 4px 8px;
  font-weight: 500;
  text-align: start;
}
/* The rows scroll sideways by themselves, and leave the groups' columns where they are. */
.frxt-table.v-table > .v-table__wrapper > table > tbody > tr > .frxt-group-contents {
  max-width: 0;
  padding-inline-end: 0;
  background: rgba(var(--v-theme-on-surface), 0.04);
}
.frxt-table.v-table > .v-table__wrapper > table > tbody > tr > .frxt-group-contents::after {
  display: none;
}
</style>
