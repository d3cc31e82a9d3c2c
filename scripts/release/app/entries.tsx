// What users export from the other entries, again with every type left to inference.
import { dependency, task, ViewModel } from 'statefold'
import {
  createCache,
  Http,
  loadingModel,
  memoryRepository,
  optimistic,
  pagedModel,
  poll,
} from 'statefold/data'
import type { PageRequest } from 'statefold/data'
import { fileRepository } from 'statefold/data/node'
import { createMonitor, Inspector } from 'statefold/devtools'
import { useViewModel } from 'statefold/react'
import { harness, virtualClock } from 'statefold/testing'
import { actorTask, fromMachine, toActorLogic } from 'statefold/xstate'
import { createActor, createMachine, fromPromise } from 'xstate'
import { counter } from './model.js'

export interface Note {
  id: string
  text: string
}

export const Notes = dependency('Notes', () => memoryRepository<Note>())
export const NoteFile = dependency('NoteFile', () => fileRepository<Note>('notes.json'))
export const Texts = dependency('Texts', () => createCache(async (id: string) => id, { ttl: 1000 }))
export const loadNote = task('loadNote', (id: string, { get }) => get(Notes).get(id))
export const fetchNote = task('fetchNote', (id: string, { get }) =>
  get(Http).get('/notes/{id}', { params: { id } }),
)
export const pollNote = poll('pollNote', (id: string, { get }) => get(Notes).get(id), { interval: 1000 })
export const note = loadingModel(loadNote)
export const notes = pagedModel(
  task('loadNotes', async (_: PageRequest<string, number>, { get }) => ({
    items: await get(Notes).list(),
    next: 1,
  })),
)
export const removals = optimistic((list: Note[], id: string) => list.filter((each) => each.id !== id))
export const useNote = (input: string) => useViewModel(note, { input })
export const useNotes = (input: string) => useViewModel(notes, { input })

export const toggle = fromMachine(
  createMachine({
    initial: 'off',
    states: { off: { on: { toggled: 'on' } }, on: { on: { toggled: 'off' } } },
  }),
)
export const double = actorTask(
  'double',
  fromPromise(async ({ input }: { input: number }) => input * 2),
)
export const counterLogic = toActorLogic(counter)
export const startActor = () => createActor(counterLogic, { input: 0 }).start()

export const monitor = createMonitor()
export const watch = () => new ViewModel(toggle, { observe: [monitor] })
export const Panel = () => <Inspector monitor={monitor} />

export const setUp = () => ({ screen: harness(counter, { input: 0 }), clock: virtualClock() })
