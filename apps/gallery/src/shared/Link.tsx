import type { ComponentProps, MouseEvent, ReactElement } from 'react'
import { useDependency } from 'statefold/react'
import { Navigation } from './Navigation.js'

/** A link within the gallery: it changes the address without loading the page again. */
export function Link(props: ComponentProps<'a'> & { readonly href: string }): ReactElement {
  const navigation = useDependency(Navigation)
  const follow = (event: MouseEvent): void => {
    const wantsNewTab = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey
    if (wantsNewTab) return
    event.preventDefault()
    navigation.go(props.href)
  }
  return <a {...props} onClick={follow} />
}
