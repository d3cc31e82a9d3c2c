// Installs the workspace with the pinned pnpm, which a fresh machine lacks. Does nothing when up to date.
import { execSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'

const root = new URL('../', import.meta.url)
const read = (path) => readFileSync(new URL(path, root), 'utf8')
const installedLockfile = 'node_modules/.pnpm/lock.yaml'

if (!existsSync(new URL(installedLockfile, root)) || read(installedLockfile) !== read('pnpm-lock.yaml')) {
  const { packageManager } = JSON.parse(read('package.json'))
  execSync(`npx --yes ${packageManager} install --frozen-lockfile --ignore-scripts`, {
    cwd: root,
    stdio: 'inherit',
  })
}
