import type { UnknownRecord } from '@frxt/core'
import { freeName, isRecord } from './json-values.js'

/** Each record's inner object, followed by the fields that stood around it. */
function join(inner: UnknownRecord[], outer: UnknownRecord[]): UnknownRecord[] {
  const keys = new Set(outer.flatMap((record) => Object.keys(record)))
  const names = new Map([...keys].map((key) => [key, freeName(key, inner)]))
  return inner.map((record, at) => ({
    ...record,
    ...Object.fromEntries(Object.entries(outer[at]!).map(([key, value]) => [names.get(key)!, value])),
  }))
}

const without = (record: UnknownRecord, ...keys: string[]) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => !keys.includes(key)))

const objectsAt = (records: UnknownRecord[], key: string) =>
  records.map(({ [key]: value }) => (isRecord(value) ? value : {}))

function positionOf({ type, coordinates }: UnknownRecord): unknown[] | undefined {
  return type === 'Point' && Array.isArray(coordinates) ? coordinates : undefined
}

function unwrapFeatures(features: UnknownRecord[], notes: string[]): UnknownRecord[] {
  const geometries = objectsAt(features, 'geometry')
  const positions = geometries.map(positionOf)
  // Older files may be in a projection, whose metres are no degrees.
  const isProjected = positions.some((at) => at && (Math.abs(Number(at[0])) > 360 || Math.abs(Number(at[1])) > 90))
  const axes = isProjected ? ['x', 'y', 'z', 'm'] : ['longitude', 'latitude', 'altitude', 'measure']
  const hasShapes = geometries.some(({ type }, at) => type && !positions[at])
  notes.push(
    `Each GeoJSON feature is a row of its properties.${hasShapes ? ' The coordinates of lines and areas are not shown.' : ''}`,
  )
  const outer = features.map((feature, at) => ({
    ...without(feature, 'type', 'properties', 'geometry'),
    ...(hasShapes && { geometry: geometries[at]!.type ?? null }),
    ...Object.fromEntries(positions[at]?.slice(0, axes.length).map((value, axis) => [axes[axis]!, value]) ?? []),
  }))
  return join(objectsAt(features, 'properties'), outer)
}

const isFeature = (record: UnknownRecord) =>
  record.type === 'Feature' && ('geometry' in record || 'properties' in record)
const isEdge = ({ node }: UnknownRecord) => isRecord(node) || node === null

/** Takes records out of the wrappers that GeoJSON and GraphQL put around each one. */
export function unwrapRecords(records: UnknownRecord[], notes: string[]): UnknownRecord[] {
  if (records.length && records.every(isFeature)) return unwrapFeatures(records, notes)
  if (!records.some(({ node }) => node) || !records.every(isEdge)) return records
  notes.push('The fields of each “node” are shown as columns.')
  return join(
    objectsAt(records, 'node'),
    records.map((edge) => without(edge, 'node')),
  )
}
