import type { Bench } from '../harness/bench.js'
import { formatBytes, formatRatio, type Table } from '../harness/report.js'
import { ESSENTIALS, weigh, type Weight } from './weigh.js'

const BASELINE = '@xstate/store'

const imports = {
  Statefold: ESSENTIALS,
  'Statefold, with children': `${ESSENTIALS}
    export { child, withChildren } from 'statefold'
    export { useChildren } from 'statefold/react'`,
  'Statefold, all of the core and the hooks': `
    export * from 'statefold'
    export * from 'statefold/react'`,
  Zustand: `export { create } from 'zustand'`,
  [BASELINE]: `export { createStore, useSelector, useStore } from '@xstate/store-react'`,
  'XState, `fromTransition`': `
    export { fromTransition } from 'xstate'
    export { useActorRef, useSelector } from '@xstate/react'`,
  'Redux Toolkit': `
    export { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit'
    export { Provider, useDispatch, useSelector } from 'react-redux'`,
  'XState, machine': `
    export { assign, createMachine, fromPromise } from 'xstate'
    export { useActorRef, useSelector } from '@xstate/react'`,
}

export default async function size(bench: Bench): Promise<Table[]> {
  const weights = new Map<string, Weight>()
  for (const [label, source] of Object.entries(imports)) {
    if (bench.includes(label)) weights.set(label, await weigh(source))
  }
  const files = (bench.profile && weights.get('Statefold')?.byFile) || []

  return [
    {
      title: 'Bundle size',
      description:
        'What a screen with an async task imports, hooks included and React left out, bundled by esbuild. For ' +
        'Statefold: `defineModel`, `transitions`, `ignore`, `next`, `task`, `dependency`, `useViewModel` and ' +
        '`useSelector`.',
      columns: ['library', 'minified', 'gzipped', `against ${BASELINE}`],
      rows: Array.from(weights, ([label, { minified, gzipped }]) => [
        label,
        formatBytes(minified),
        formatBytes(gzipped),
        formatRatio(gzipped, weights.get(BASELINE)?.gzipped),
      ]),
    },
    {
      title: 'Bundle size by file',
      description: 'Where the bytes of the first row are.',
      columns: ['file', 'minified'],
      rows: [...files].sort(([, a], [, b]) => b - a).map(([file, bytes]) => [file, formatBytes(bytes)]),
    },
  ]
}
