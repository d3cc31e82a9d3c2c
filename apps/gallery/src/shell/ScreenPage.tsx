import type { ReactElement } from 'react'
import type { NamedScreen } from './screens.js'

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
          <screen.View />
        </section>
      </div>
    </>
  )
}
