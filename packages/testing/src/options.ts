import { misuse } from '#engine'

/** Refuses an option that is not known: a misspelt one would quietly weaken a test. */
export function checkNames(where: string, options: unknown, known: readonly string[]): void {
  if (typeof options !== 'object' || !options) throw misuse(`${where} needs an object`, options)
  for (const name of Object.keys(options)) {
    if (!known.includes(name)) throw misuse(`${where} takes ${known.join(', ')}`, name)
  }
}
