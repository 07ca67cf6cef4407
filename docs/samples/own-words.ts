import { createEngine } from '@frxt/core'

const engine = createEngine([{ name: 'backup', size: 3e9, parts: 4 }], {
  configTKNLogicMap: { und: 'and', oder: 'or' },
  configTKNConditionalMap: { 'divides by': 'divisible' },
  configCNFConditionals: {
    divisible: { display: '|', types: ['number'], conditional: (value: number, by: number) => value % by === 0 },
  },
  // By field or by type. It replaces the built-in reading of unquoted values.
  configCNFExtractors: { size: (text) => parseFloat(text) * (/gb$/i.test(text) ? 1e9 : 1) },
})

export const { total } = engine.query({ filter: 'size > 2 GB und parts divides by 2' }) // 1
