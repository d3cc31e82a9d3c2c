import type { ComponentType } from 'react'

/** What `src/screens/<name>/screen.ts` exports as `screen`. It is shown at `/<name>` and every path below. */
export interface Screen {
  readonly title: string
  /** One or two sentences: what the screen shows about Statefold, and what to try. */
  readonly summary: string
  /** Its place in the navigation, lowest first. */
  readonly order: number
  readonly View: ComponentType
}

export interface NamedScreen extends Screen {
  readonly name: string
}

const modules = import.meta.glob<Screen>('../screens/*/screen.{ts,tsx}', { eager: true, import: 'screen' })

export const screens: readonly NamedScreen[] = Object.entries(modules)
  .map(([path, screen]) => ({ ...screen, name: path.split('/')[2] ?? path }))
  .toSorted((a, b) => a.order - b.order)

/** The screen that owns a path. The first one is also the home page. */
export function screenAt(path: string): NamedScreen | undefined {
  const name = path.split('/')[1]
  return name ? screens.find((screen) => screen.name === name) : screens[0]
}
