import { useState, type ReactElement } from 'react'
import { createMonitor, Inspector } from 'statefold/devtools'
import { Dependencies } from 'statefold/react'
import { Boundary } from './Boundary.js'
import type { NamedScreen } from './screens.js'
import { Source } from './Source.js'

/** A running screen with its source, and the inspector beside them. */
export function ScreenPage({ screen }: { readonly screen: NamedScreen }): ReactElement {
  const [monitor] = useState(() => createMonitor({ redact: ['password', 'token'] }))

  return (
    <>
      <title>{`${screen.title} · Statefold`}</title>
      <div className="shell-heading">
        <h1>{screen.title}</h1>
        <p>{screen.summary}</p>
      </div>
      <div className="shell-panels">
        <section className="shell-stage" aria-label="Screen">
          <Dependencies observe={[monitor]}>
            <Boundary>
              <screen.View />
            </Boundary>
          </Dependencies>
        </section>
        <div className="shell-inspector">
          <Inspector monitor={monitor} />
        </div>
        <Source screen={screen.name} />
      </div>
    </>
  )
}
