import type { ReactElement } from 'react'
import type { HandleOf } from 'statefold'
import { useViewModel } from 'statefold/react'
import { Failure } from '../../shared/Failure.js'
import type { posts as postsModel } from './model.js'

export function Posts({ posts }: { posts: HandleOf<typeof postsModel> }): ReactElement {
  const [state, send] = useViewModel(posts)
  const isBusy = state.type !== 'loaded' && state.type !== 'failed'
  const count = `${state.items.length} posts${state.hasMore ? '' : ', and no more'}.`

  return (
    <>
      <ul className="list" aria-label="Posts">
        {state.items.map(({ id, topic, text }) => (
          <li key={id}>
            <span className="muted small">#{id}</span>
            <span className="grow">{text}</span>
            <span className="badge">{topic}</span>
          </li>
        ))}
      </ul>
      {state.type === 'failed' && <Failure error={state.error} onRetry={() => send({ type: 'retried' })} />}
      <div className="row spread">
        <p role="status" className={isBusy ? 'muted busy' : 'muted'}>
          {isBusy ? 'Loading…' : state.pages.length > 0 && count}
        </p>
        {state.hasMore && (
          <button aria-disabled={isBusy} onClick={() => send({ type: 'moreRequested' })}>
            Load more
          </button>
        )}
      </div>
    </>
  )
}
