export interface SourceFile {
  /** Its path inside the screen's folder. */
  readonly name: string
  readonly load: () => Promise<string>
}

const loaders = import.meta.glob<string>(['../screens/**/*.{ts,tsx}', '!**/*.test.*', '!**/screen.*'], {
  query: '?raw',
  import: 'default',
})

/** A screen's files: its own model, its children's, and then the rest. */
export function sourcesOf(screen: string): SourceFile[] {
  const folder = `../screens/${screen}/`
  return Object.entries(loaders)
    .filter(([path]) => path.startsWith(folder))
    .map(([path, load]) => ({ name: path.slice(folder.length), load }))
    .toSorted((a, b) => rank(a.name) - rank(b.name))
}

function rank(name: string): number {
  if (name === 'model.ts') return 0
  if (/(model|machine)\.ts$/i.test(name)) return 1
  return name.endsWith('.ts') ? 2 : 3
}
