import { useLayoutEffect, useState, type ReactElement } from 'react'

const THEMES = { system: 'System', light: 'Light', dark: 'Dark' }

export function ThemeControl(): ReactElement {
  const [theme, setTheme] = useState(
    () => /\bgallery-theme=(light|dark)\b/.exec(document.cookie)?.[1] ?? 'system',
  )
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme
    document.cookie = `gallery-theme=${theme}; path=/; samesite=strict; max-age=31536000`
  }, [theme])

  return (
    <select
      className="shell-theme"
      aria-label="Theme"
      value={theme}
      onChange={(event) => setTheme(event.target.value)}
    >
      {Object.entries(THEMES).map(([value, label]) => (
        <option key={value} value={value}>
          {label} theme
        </option>
      ))}
    </select>
  )
}
