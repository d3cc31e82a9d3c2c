import { useEffect, useRef, type ReactElement, type ReactNode } from 'react'

interface LayerProps {
  /** Another page is on top. */
  readonly hidden: boolean
  /** The sheet is on top. */
  readonly covered: boolean
  /** Takes the focus when it first shows. */
  readonly takesFocus: boolean
  readonly children: ReactNode
}

/** Keeps a page mounted while it is out of reach, and gives the keyboard back its place on return. */
export function Layer({ hidden, covered, takesFocus, children }: LayerProps): ReactElement {
  const layer = useRef<HTMLDivElement>(null)
  const lastFocused = useRef<HTMLElement>(null)
  const inert = hidden || covered

  useEffect(() => {
    const { activeElement, body } = document
    const isFocusLost = activeElement === body || !!activeElement?.closest('[inert]')
    if (inert || !isFocusLost) return
    if (lastFocused.current?.isConnected) lastFocused.current.focus()
    else if (takesFocus) layer.current?.focus()
  }, [inert, takesFocus])

  return (
    <div
      ref={layer}
      tabIndex={-1}
      hidden={hidden}
      inert={inert}
      onFocus={({ target }) => (lastFocused.current = target)}
    >
      {children}
    </div>
  )
}
