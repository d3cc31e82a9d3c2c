import { task } from 'statefold'

export const step = task('step', async (body: { value: number; by: 1 | -1 }, { signal }): Promise<number> => {
  const response = await fetch('/api/counter/step', {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body),
    signal,
  })
  if (!response.ok) throw new Error((await response.json()).message)
  return response.json()
})
