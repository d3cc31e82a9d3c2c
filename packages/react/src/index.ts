'use client'

export { Dependencies, useDependency } from './Dependencies.js'
export { Shared, useShared } from './Shared.js'
export { useCan } from './useCan.js'
export { useChild, useChildren } from './useChildren.js'
export { useInstance } from './useInstance.js'
export { useSelector } from './useSelector.js'
export { useViewModel } from './useViewModel.js'
