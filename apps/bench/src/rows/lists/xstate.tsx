import { useSelector } from '@xstate/react'
import { memo, type ReactNode } from 'react'
import { createActor, createMachine, fromTransition, type ActorRefFrom } from 'xstate'
import type { Draw, List } from './index.js'

const row = fromTransition(
  (count: number, _event: { type: 'incremented' }) => count + 1,
  ({ input }: { input: number }) => input,
)

type RowActor = ActorRefFrom<typeof row>

export function list(counts: number[], draw: Draw): List {
  const machine = createMachine({
    types: { context: {} as { rows: RowActor[] } },
    context: ({ spawn }) => ({ rows: counts.map((input) => spawn(row, { input })) }),
  })
  const parent = createActor(machine).start()
  const Row = memo(({ actor }: { actor: RowActor }) => draw(useSelector(actor, ({ context }) => context)))
  const Rows = (): ReactNode =>
    useSelector(parent, ({ context }) => context.rows).map((actor) => <Row key={actor.id} actor={actor} />)
  const { rows } = parent.getSnapshot().context
  return { element: <Rows />, increment: (index) => rows[index]!.send({ type: 'incremented' }) }
}
