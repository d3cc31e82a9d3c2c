import { z } from 'zod'

/** A country as the API lists it. */
export const Country = z.object({ code: z.string(), name: z.string(), native: z.string(), flag: z.string() })
export type Country = z.infer<typeof Country>

export const LONGEST_QUERY = 100

/** Text as a search compares it: without case, accents or stray spaces. */
export function fold(text: string): string {
  return (
    text
      .normalize('NFKD')
      .toLowerCase()
      .replace(/\p{Mark}/gu, '')
      // These have no decomposed form, and phones type the curly apostrophe.
      .replaceAll('ø', 'o')
      .replaceAll('ə', 'e')
      .replaceAll('’', "'")
      .replace(/\s+/g, ' ')
      .trim()
  )
}
