import { dependency, task } from 'statefold'
import { expect, test, vi } from 'vitest'
import { puppet, settled } from '../../test/support.js'

const read = task('read', (wanted, { get }) => get(wanted))

function valueOf(wanted, ...provide) {
  const { run, results } = puppet({ provide })
  run(read(wanted).reply('got'))
  return results()[0]
}

test('a live value is made at first use, once, for every view model', () => {
  const create = vi.fn(() => ({}))
  const Api = dependency('Api', create)
  expect(create).not.toHaveBeenCalled()
  expect(valueOf(Api)).toBe(valueOf(Api, dependency('Other', () => 1).as(2)))
  expect(create).toHaveBeenCalledOnce()
})

test('a fresh one is made at each use', () => {
  let count = 0
  const Id = dependency('Id', () => ++count, { fresh: true })
  expect([valueOf(Id), valueOf(Id), valueOf(Id, Id.as(0))]).toEqual([1, 2, 0])
})

test('the last override wins, whatever its value, and the live one is not made', () => {
  const create = vi.fn()
  const Api = dependency('Api', create)
  expect(valueOf(Api, Api.as(1), Api.as(undefined))).toBe(undefined)
  expect(create).not.toHaveBeenCalled()
})

test("an override reaches what is built on it, at any depth, and no one else's", () => {
  const Url = dependency('Url', () => 'live')
  const Request = dependency('Request', ({ get }) => ({ url: get(Url) }), { fresh: true })
  const Http = dependency('Http', ({ get }) => ({ url: get(Request).url }))
  const Api = dependency('Api', ({ get }) => ({ url: get(Http).url }))
  const [fake, live] = [valueOf(Api, Url.as('fake')), valueOf(Api)]
  expect([fake, live]).toEqual([{ url: 'fake' }, { url: 'live' }])
  expect(valueOf(Api, Url.as('fake'))).toBe(fake)
  expect(valueOf(Api)).toBe(live)
})

test('a cycle is an error that names it', () => {
  const A = dependency('A', ({ get }) => get(B))
  const B = dependency('B', ({ get }) => get(A), { fresh: true })
  expect(valueOf(A)).toBe('Dependency cycle: A -> B -> A')
  expect(valueOf(A, B.as('broken by a fake'))).toBe('broken by a fake')
})

test('a value that failed to be made is tried again', () => {
  const create = vi.fn(() => 'made').mockImplementationOnce(() => JSON.parse('{'))
  const Api = dependency('Api', create)
  expect([valueOf(Api), valueOf(Api)]).toEqual([expect.stringContaining('JSON'), 'made'])
})

test('a shared value cannot read dependencies later, when it could see the wrong overrides', () => {
  const Url = dependency('Url', () => 'live')
  const Api = dependency(
    'Api',
    ({ get }) =>
      () =>
        get(Url),
  )
  expect(valueOf(Api)).toThrow('Call get() while Api is being made, not later.')
})

test('a wrong call says what arrived', () => {
  expect(valueOf('Api')).toBe('get() needs a dependency(), but got "Api".')
  expect(() => dependency('Api', {})).toThrow('dependency(name, create) needs a function, but got an object.')
})

test('a shared promise is kept once it fulfils, and made again after it rejects', async () => {
  const connect = vi.fn().mockRejectedValueOnce(new Error('offline')).mockResolvedValue('open')
  const Database = dependency('Database', connect)
  const { run, results } = puppet()
  for (let use = 0; use < 3; use++) {
    run(read(Database).reply('got'))
    await settled()
  }
  expect([results(), connect.mock.calls.length]).toEqual([['offline', 'open', 'open'], 2])
})

test('get(undefined), as a circular import gives, is refused by name', () => {
  expect(valueOf(undefined)).toBe('get() needs a dependency(), but got undefined.')
})
