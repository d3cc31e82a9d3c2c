import { useSyncExternalStore, type ReactElement } from 'react'
import { useDependency } from 'statefold/react'
import { Link } from '../shared/Link.js'
import { Navigation } from '../shared/Navigation.js'
import { NetworkControl } from './NetworkControl.js'
import { ScreenPage } from './ScreenPage.js'
import { screenAt, screens } from './screens.js'
import { ThemeControl } from './ThemeControl.js'

export function App(): ReactElement {
  const navigation = useDependency(Navigation)
  const current = useSyncExternalStore(navigation.listen, () => screenAt(navigation.path()))

  return (
    <div className="shell">
      <header className="shell-side">
        <a className="shell-skip button" href="#main">
          Skip to the screen
        </a>
        <Link className="shell-brand" href="/">
          <img src="/icon.svg" alt="" width="28" height="28" />
          Statefold
        </Link>
        <nav aria-label="Screens">
          {screens.map((screen) => (
            <Link key={screen.name} href={`/${screen.name}`} aria-current={screen === current && 'page'}>
              {screen.title}
            </Link>
          ))}
        </nav>
        <NetworkControl />
        <ThemeControl />
      </header>
      <main id="main" tabIndex={-1}>
        {current ? <ScreenPage key={current.name} screen={current} /> : <NotFound />}
      </main>
    </div>
  )
}

function NotFound(): ReactElement {
  return (
    <div className="shell-heading">
      <title>Not found · Statefold</title>
      <h1>No such screen</h1>
      <p>
        Nothing lives at this address. <Link href="/">Go to the first screen</Link>.
      </p>
    </div>
  )
}
