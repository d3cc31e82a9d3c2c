// A process that saves items into a file, and prints each id once its save has resolved.
import { writeSync } from 'node:fs'
import { fileRepository } from 'statefold/data/node'

const [path = '', prefix = '', count = ''] = process.argv.slice(2)
const repository = fileRepository(path)
for (let index = 0; index < Number(count); index++) {
  await repository.save({ id: prefix + index })
  writeSync(1, `${prefix}${index}\n`)
}
