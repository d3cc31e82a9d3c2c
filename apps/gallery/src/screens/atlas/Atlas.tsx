import type { ReactElement } from 'react'
import { useChild, useChildren, useDependency, useInstance } from 'statefold/react'
import { Navigation } from '../../shared/Navigation.js'
import { Breadcrumbs } from './Breadcrumbs.js'
import { CountryPage } from './country/CountryPage.js'
import { Layer } from './Layer.js'
import { ListPage } from './list/ListPage.js'
import { atlas } from './model.js'
import { NoteSheet } from './note/NoteSheet.js'
import './atlas.css'

export function Atlas(): ReactElement {
  const viewModel = useInstance(atlas, { input: useDependency(Navigation).path() })
  const stack = useChildren(viewModel, 'stack')
  const sheet = useChild(viewModel, 'sheet')

  return (
    <div className="atlas stack">
      <div inert={!!sheet}>
        <Breadcrumbs atlas={viewModel} />
      </div>
      {stack.map((page, depth) => (
        <Layer key={page.id} hidden={depth < stack.length - 1} covered={!!sheet} takesFocus={depth > 0}>
          {page.kind === 'list' ? <ListPage page={page} /> : <CountryPage page={page} />}
        </Layer>
      ))}
      {sheet && <NoteSheet editor={sheet} />}
    </div>
  )
}
