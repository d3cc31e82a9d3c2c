import type { UnknownOptions, UnknownSnapshot } from './types.js'

export function snapshotOf(context: unknown, { done, output }: UnknownOptions): UnknownSnapshot {
  return done?.(context)
    ? { status: 'done', context, output: output?.(context), error: undefined }
    : { status: 'active', context, output: undefined, error: undefined }
}

export function failedSnapshot(context: unknown, error: unknown): UnknownSnapshot {
  return { status: 'error', context, output: undefined, error }
}

export function stoppedSnapshot(context: unknown): UnknownSnapshot {
  return { status: 'stopped', context, output: undefined, error: undefined }
}
