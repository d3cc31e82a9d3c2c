import type { ReactElement } from 'react'
import type { HandleOf } from 'statefold'
import { useSelector } from 'statefold/react'
import { Link } from '../../shared/Link.js'
import type { atlas as model } from './model.js'
import type { Page } from './stack.js'

export function Breadcrumbs({ atlas }: { readonly atlas: HandleOf<typeof model> }): ReactElement {
  const stack = useSelector(atlas, (state) => state.stack)
  return (
    <nav aria-label="Breadcrumbs">
      <ol className="atlas-breadcrumbs row small">
        {stack.map((page) => (
          <li key={page.key}>
            <Link href={page.key} aria-current={page === stack.at(-1) && 'page'}>
              {titleOf(page)}
            </Link>
          </li>
        ))}
      </ol>
    </nav>
  )
}

/** Until a page has loaded, its code stands in for its name. */
function titleOf({ key, state }: Page): string {
  if (key === '/atlas') return 'World'
  const code = key.slice(key.lastIndexOf('/') + 1)
  if (state.type !== 'ready') return code
  return 'country' in state ? state.country.name : (state.listing.language ?? code)
}
