import { useEffect, useEffectEvent, useState, type ReactElement } from 'react'
import { Clock, type Model } from 'statefold'
import { useDependency, useInstance } from 'statefold/react'
import type { Event, State } from './model.js'
import { narrate, scriptedServer, type Cue } from './script.js'
import { SearchBox } from './SearchBox.js'

export const PACE_MS = 1500

interface PlaybackProps {
  readonly model: Model<State, Event>
  readonly cues: readonly Cue[]
  readonly onLeave: () => void
}

/** Plays an order of events on a real view model, one step at a time. */
export function Playback({ model, cues, onLeave }: PlaybackProps): ReactElement {
  const [server] = useState(scriptedServer)
  const search = useInstance(model, { provide: server.provide })
  const clock = useDependency(Clock)
  const [played, setPlayed] = useState(0)
  const [isPaused, setPaused] = useState(false)
  const cue = cues[played]

  const playNext = (): void => {
    if (!cue) return
    if (cue.actor === 'user') search.send({ type: 'typed', text: cue.query })
    else server.answer(cue.query)
    setPlayed(played + 1)
  }
  const onDue = useEffectEvent(playNext)
  useEffect(
    () => (cue && !isPaused ? clock.schedule(PACE_MS, () => onDue()) : undefined),
    [clock, cue, isPaused],
  )

  return (
    <>
      <ol className="races-steps" aria-label="Order of events">
        {cues.map((each, index) => (
          <li
            key={index}
            aria-current={index === played - 1 ? 'step' : undefined}
            className={index < played ? 'played' : undefined}
          >
            {narrate(each)}
          </li>
        ))}
      </ol>
      <div className="row">
        <button className="small" aria-disabled={!cue} onClick={() => cue && setPaused(!isPaused)}>
          {isPaused ? 'Play' : 'Pause'}
        </button>
        <button className="small" aria-disabled={!cue} onClick={playNext}>
          Next step
        </button>
        <button className="small quiet" onClick={onLeave}>
          Search by hand
        </button>
      </div>
      <SearchBox search={search} readOnly />
    </>
  )
}
