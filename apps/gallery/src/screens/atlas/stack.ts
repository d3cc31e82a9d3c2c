import { child, type Child } from 'statefold'
import { countryPage } from './country/model.js'
import { countryList } from './list/model.js'

export const pages = { list: countryList, country: countryPage }

export type Page = Child<typeof pages>

/**
 * A path spells out the whole stack, as countries and languages in turn:
 * /atlas/FR/fr/BE is the list, France, the others that speak French, and Belgium.
 * Each page's key is its own path, so those that are already open are kept.
 */
export function stackAt(path: string, open: readonly Page[] = []): Page[] {
  const codes = path.split('/').filter(Boolean).slice(1)
  return Array.from({ length: codes.length + 1 }, (_, depth) => {
    const trail = codes.slice(0, depth)
    const key = ['/atlas', ...trail].join('/')
    return open.find((page) => page.key === key) ?? createPage(key, trail)
  })
}

function createPage(key: string, trail: readonly string[]): Page {
  const [last, previous] = trail.toReversed()
  if (!last) return child(pages, { kind: 'list', key, input: 'all' })
  if (previous && trail.length % 2 === 0) {
    return child(pages, { kind: 'list', key, input: { country: previous, language: last } })
  }
  return child(pages, { kind: 'country', key, input: last.toUpperCase() })
}
