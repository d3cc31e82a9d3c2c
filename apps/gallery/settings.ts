import { fileURLToPath } from 'node:url'

export const host = 'localhost'

export const port = readPort(process.env.GALLERY_PORT || '5173')

/** Builds and test results are kept by port, so that several runs can share one checkout. */
export const scratchFolder = fileURLToPath(new URL(`.tmp/${port}`, import.meta.url))

function readPort(text: string): number {
  const number = Number(text)
  if (Number.isInteger(number) && number > 0 && number < 65_536) return number
  throw new Error(`GALLERY_PORT must be a whole number from 1 to 65535, but it is "${text}".`)
}
