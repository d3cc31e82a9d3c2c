export function codeOf(thrown: unknown): string | undefined {
  return (thrown as NodeJS.ErrnoException | null)?.code
}

/** For `.catch`: gives `undefined` for these error codes, and throws the rest again. */
export function allow(...codes: string[]): (thrown: unknown) => undefined {
  return (thrown) => {
    if (!codes.includes(codeOf(thrown) ?? '')) throw thrown
  }
}
