import { renderHook } from '@testing-library/react'
import { version } from 'react'
import { useViewModel } from 'statefold/react'
import { expect, test } from 'vitest'

// Hooks from another React than the renderer's would throw, so this shows which React the packages were given.
test('this run is on React 18', () => {
  const { result } = renderHook(() =>
    useViewModel({ initialState: version, update: (state: string) => state }),
  )
  expect(result.current[0]).toMatch(/^18\./)
})
