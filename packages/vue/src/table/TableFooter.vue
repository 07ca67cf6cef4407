<script setup lang="ts">
import { computed } from 'vue'
import { VSelect } from 'vuetify/components/VSelect'
import { useOwnInputs } from '../ui/use-own-inputs.js'
import { useText } from '../locale/use-text.js'
import { useStore } from '../store/index.js'
import { icons } from '../ui/icons.js'
import { fieldLook, menuOf } from '../ui/looks.js'
import IconButton from '../ui/IconButton.vue'
import type { PageSizeOption } from '../vuetify/table-api.js'
import RowCount from './RowCount.vue'

const { options = [10, 25, 50, 100, -1] } = defineProps<{ options?: readonly PageSizeOption[] }>()
const store = useStore()
const { vuetifyText } = useText()
useOwnInputs()
const footerText = (key: string, ...values: unknown[]) => vuetifyText(`dataFooter.${key}`, ...values)

const sizes = computed(() =>
  options.map((option) => {
    if (typeof option === 'number')
      return { value: option, title: option === -1 ? footerText('itemsPerPageAll') : String(option) }
    return option.title.startsWith('$vuetify.') ? { ...option, title: vuetifyText(option.title.slice(9)) } : option
  }),
)

const turns = computed(() => {
  const { pageCount = 1 } = store.result ?? {}
  const page = Math.min(store.page, pageCount)
  const turn = (icon: string, name: string, to: number) => ({
    icon,
    to,
    label: footerText(name),
    disabled: to === page || to < 1 || to > pageCount,
  })
  return [
    turn(icons.first, 'firstPage', 1),
    turn(icons.previous, 'prevPage', page - 1),
    turn(icons.next, 'nextPage', page + 1),
    // Which page is the last is not known until the rows have been counted.
    turn(icons.last, 'lastPage', store.isTotalStale ? page : pageCount),
  ]
})
</script>

<template>
  <div class="frxt-footer">
    <div class="frxt-footer__size">
      <span aria-hidden="true">{{ footerText('itemsPerPageText') }}</span>
      <VSelect
        v-model="store.itemsPerPage"
        :items="sizes"
        v-bind="{ ...fieldLook, ...menuOf(footerText('itemsPerPageText')) }"
        single-line
      />
    </div>
    <RowCount />
    <div class="frxt-footer__turns">
      <IconButton
        v-for="{ to, ...button } in turns"
        :key="button.icon"
        class="frxt-mirrored"
        v-bind="button"
        size="default"
        @click="store.page = to"
      />
    </div>
  </div>
</template>

<style>
.frxt-footer,
.frxt-footer__size {
  display: flex;
  align-items: center;
  gap: 8px;
}
.frxt-footer {
  flex-wrap: wrap;
  justify-content: flex-end;
  column-gap: 24px;
  padding-block: 8px;
  padding-inline: 16px 8px;
  border-top: thin solid rgba(var(--v-border-color), var(--v-border-opacity));
  font-size: 0.875rem;
}
.frxt-footer__size .v-select {
  width: 96px;
}
.frxt-footer__turns {
  display: flex;
}
</style>
