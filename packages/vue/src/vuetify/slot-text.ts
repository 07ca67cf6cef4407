import { Comment, isVNode, type VNode } from 'vue'

/** What these hold is a picture, an action or a hint, and no word for the value. */
const MUTE =
  /^(V(Icon|Btn|Menu|Tooltip|Select|Switch|Checkbox\w*|TextField|Avatar)|button|select|input|textarea|svg|i)$/

type SlotChildren = Partial<Record<string, (scope: object) => unknown>>

const nameOf = ({ type }: VNode) => (typeof type === 'string' ? type : ((type as { name?: string }).name ?? ''))

/** The text in what a slot gave. No component is mounted: of one, only the content that the slot hands it is read. */
export function textIn(content: unknown): string {
  if (Array.isArray(content)) return content.map(textIn).join('')
  if (!isVNode(content)) return typeof content === 'string' || typeof content === 'number' ? String(content) : ''
  const { type, children, props } = content
  if (type === Comment) return ''
  const slots =
    children && typeof children === 'object' && !Array.isArray(children) ? (children as SlotChildren) : undefined
  if (MUTE.test(nameOf(content))) return textIn(slots?.activator?.({ props: {} }))
  const given = nameOf(content) === 'VChip' ? props?.text : props?.textContent
  return textIn((slots ? slots.default?.({}) : children) ?? given)
}
