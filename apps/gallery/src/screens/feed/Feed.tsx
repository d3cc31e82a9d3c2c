import type { ReactElement } from 'react'
import { useChild, useViewModel } from 'statefold/react'
import { Failure } from '../../shared/Failure.js'
import { TOPICS } from './effects.js'
import { feed, newerCount } from './model.js'
import { Posts } from './Posts.js'
import './feed.css'

export function Feed(): ReactElement {
  const [state, send, viewModel] = useViewModel(feed)
  const posts = useChild(viewModel, 'posts')
  const count = newerCount(state)

  return (
    <div className="feed stack">
      <div className="row spread">
        <div className="row" role="group" aria-label="Topic">
          {TOPICS.map((topic) => (
            <button
              key={topic}
              className="small"
              aria-pressed={topic === state.posts.state.filter}
              onClick={() => posts.send({ type: 'filtered', filter: topic })}
            >
              {topic}
            </button>
          ))}
        </div>
        <button className="small quiet" onClick={() => send({ type: 'simulationRequested' })}>
          Simulate activity
        </button>
      </div>
      {state.simulationError && <Failure error={state.simulationError} />}
      <div className="news row spread" aria-live="polite">
        <span className={state.isLive ? 'badge success' : 'badge warning'}>
          {state.isLive ? 'Live' : 'Reconnecting'}
        </span>
        {count > 0 && (
          <button className="small primary" onClick={() => send({ type: 'newerRequested' })}>
            Show {count} new {count === 1 ? 'post' : 'posts'}
          </button>
        )}
      </div>
      <Posts posts={posts} />
    </div>
  )
}
