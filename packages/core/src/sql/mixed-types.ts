import type { Storage } from './dialect.js'

/** ClickHouse's types whose values differ in type from row to row. It won't group by them, so they are taken as text. */
export const isMixed = ({ stored }: Storage) => /^(Variant\(|Dynamic\b|JSON\b)/.test(stored)
