import { describe, expect, test } from 'vitest'
import { readNetwork } from '../src/shared/network.js'
import { api } from './api.js'

function call(path, { method = 'GET', body = undefined, cookie = '' } = {}) {
  const headers = { 'content-type': 'application/json', cookie: `latency=0; ${cookie}` }
  return api.request(`/api${path}`, { method, body, headers })
}

const read = async (path, options = {}) => (await call(path, options)).json()
const names = async (text) => (await read(`/countries?q=${encodeURIComponent(text)}`)).map(({ name }) => name)

describe('bad input', () => {
  test.each([
    ['POST', '/counter/step', '{"value":"1","by":1}', 400, /^value: /],
    ['POST', '/counter/step', '{"value":1,"by":5}', 400, /^by: /],
    ['POST', '/counter/step', '{', 400, /Malformed JSON/],
    ['POST', '/counter/step', ' '.repeat(70_000), 413, /65536 bytes/],
    ['GET', '/countries', undefined, 400, /^q: /],
    ['GET', `/countries?q=${'a'.repeat(101)}`, undefined, 400, /^q: /],
    ['GET', '/atlas/constructor', undefined, 404, /no country/],
    ['GET', '/atlas/FR/ja', undefined, 404, /no such language/],
    ['PUT', '/atlas/FR/note', JSON.stringify({ note: 'a'.repeat(501) }), 400, /^note: /],
    ['GET', '/downloads/other.zip', undefined, 404, /no file/],
    ['GET', '/nowhere', undefined, 404, /no GET \/api\/nowhere/],
  ])('case %#, a %s, is refused with its reason', async (method, path, body, status, message) => {
    const response = await call(path, { method, body })
    expect(response.status).toBe(status)
    expect((await response.json()).message).toMatch(message)
  })
})

describe('the simulated network', () => {
  test('fails only the requests of the browser that asks for it', async () => {
    expect((await call('/atlas/FR', { cookie: 'failureRate=100' })).status).toBe(503)
    expect((await call('/atlas/FR')).status).toBe(200)
  })

  test.each(['', 'latency=-1', 'latency=9999', 'latency=1e3', 'mylatency=5', 'failureRate=101'])(
    'treats the cookie "%s" as unset',
    (cookie) => expect(readNetwork(cookie)).toEqual({ latency: 400, failureRate: 0 }),
  )
})

describe('search', () => {
  test.each([
    ['CÔTE D’IVOIRE', 'Ivory Coast'],
    ['  sao   tomé ', 'Sao Tome and Principe'],
    ['foroyar', 'Faroe Islands'],
    ['İCELAND', 'Iceland'],
    ['日本', 'Japan'],
  ])('finds "%s"', async (text, name) => expect(await names(text)).toEqual([name]))

  test('puts the names that start with the query first', async () => {
    expect(await names('guinea')).toEqual([
      'Guinea',
      'Guinea-Bissau',
      'Equatorial Guinea',
      'Papua New Guinea',
    ])
  })
})

test('a note is shown to its writer, and to no one else', async () => {
  const saved = await call('/atlas/FR/note', { method: 'PUT', body: '{"note":"Cheese"}' })
  const [cookie] = saved.headers.get('set-cookie').split(';')
  expect((await read('/atlas/fr', { cookie })).note).toBe('Cheese')
  expect((await read('/atlas/FR')).note).toBe('')
})

test('a download is as long as its file', async () => {
  expect((await (await call('/downloads/report.pdf')).arrayBuffer()).byteLength).toBe(1_200_000)
})
