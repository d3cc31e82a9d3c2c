import { ViewModel } from 'statefold'
import { ModelStorage, persist, type Repository, type StoredModel } from 'statefold/data'
import { check, timePerOperation } from '../harness/measure.js'

/** Nanoseconds, for a store of `size` items. */
export interface Times {
  readonly size: number
  readonly fill: number
  readonly get: number
  readonly save: number
  readonly list: number
  readonly persist: number
}

/** Gives an instance on the store of that name. */
type Open = <Item extends { id: string }>(name: string) => Repository<Item>

interface Note {
  readonly id: string
  readonly text: string
  readonly edits: number
}

const note = (index: number, edits = 0): Note => ({ id: `note-${index}`, text: 'word '.repeat(12), edits })

// Disks are slow enough that the short sampling is all that a full run has time for.
const timeOf = (operation: () => Promise<void>): Promise<number> =>
  timePerOperation(async (count) => {
    for (let done = 0; done < count; done++) await operation()
  }, true)

export async function measure(open: Open, sizes: readonly number[]): Promise<Times[]> {
  const times: Times[] = []
  for (const size of sizes) {
    const notes = Array.from({ length: size }, (_, index) => note(index))
    times.push({ size, ...(await timeCalls(open, notes)), persist: await timePersist(open, notes) })
  }
  return times
}

async function timeCalls(open: Open, notes: readonly Note[]): Promise<Omit<Times, 'size' | 'persist'>> {
  const repository = open<Note>('notes')
  const start = performance.now()
  await Promise.all(notes.map((each) => repository.save(each)))
  const fill = (performance.now() - start) * 1e6

  const middle = notes.length / 2
  let edits = 0
  const save = await timeOf(() => repository.save(note(middle, ++edits)))
  const get = await timeOf(async () => check('Edits', (await repository.get(note(middle).id))?.edits, edits))
  const list = await timeOf(async () => check('Items', (await open('notes').list()).length, notes.length))
  await repository.clear()
  return { fill, save, get, list }
}

async function timePersist(open: Open, notes: readonly Note[]): Promise<number> {
  const repository = open<StoredModel>('models')
  const model = {
    initialState: { notes },
    update: (state: { notes: readonly Note[] }, edited: Note) => ({ notes: state.notes.with(0, edited) }),
  }
  const viewModel = new ViewModel(persist(model, { key: 'notes' }), {
    provide: [ModelStorage.as(repository)],
  })
  let edits = 0
  const time = await timeOf(async () => {
    viewModel.send(note(0, ++edits))
    const { persistence } = await viewModel.waitFor((state) => /saved|failed/.test(state.persistence.status))
    if (persistence.error) throw persistence.error
  })
  const stored = (await repository.get('notes'))?.data as typeof model.initialState | undefined
  check('Stored edits', stored?.notes[0]?.edits, edits)
  await repository.clear()
  return time
}
