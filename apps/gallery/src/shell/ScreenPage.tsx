import type { ReactElement } from 'react'
import { Boundary } from './Boundary.js'
import type { NamedScreen } from './screens.js'
import { Source } from './Source.js'

export function ScreenPage({ screen }: { readonly screen: NamedScreen }): ReactElement {
  return (
    <>
      <title>{`${screen.title} · Statefold`}</title>
      <div className="shell-heading">
        <h1>{screen.title}</h1>
        <p>{screen.summary}</p>
      </div>
      <div className="shell-panels">
        <section className="shell-stage" aria-label="Screen">
          <Boundary>
            <screen.View />
          </Boundary>
        </section>
        <Source screen={screen.name} />
      </div>
    </>
  )
}
