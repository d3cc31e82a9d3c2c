import { once } from 'node:events'
import fc from 'fast-check'
import { next, task, ViewModel } from 'statefold'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { serve } from '../../../test/remote/serve.js'
import { createHttp, Http, HttpError, ValidationError } from '../index.js'

const JSON_TYPE = { 'content-type': 'application/json' }

async function connect(answer?, options = {}) {
  const { baseUrl, received } = await serve(answer)
  return { http: createHttp({ baseUrl, ...options }), baseUrl, received }
}
const answering = (status, headers, body?) =>
  connect((response) => response.writeHead(status, headers).end(body))
const failureOf = (promise) =>
  promise.then(
    (value) => expect.unreachable(`It succeeded with ${value}`),
    (error) => error,
  )

afterEach(() => vi.unstubAllGlobals())

describe('requests', () => {
  test.each(['post', 'put', 'patch', 'delete'])('%s sends its body as JSON', async (verb) => {
    const { http, received } = await connect()
    await http[verb]('/notes', { body: { text: 'é' } })
    expect(received).toMatchObject([{ method: verb.toUpperCase(), headers: JSON_TYPE, body: '{"text":"é"}' }])
  })

  test.each([
    [0, '0'],
    [false, 'false'],
    [null, 'null'],
    [{ at: new Date(0), note: undefined }, '{"at":"1970-01-01T00:00:00.000Z"}'],
    ['', '""'],
    [new URLSearchParams({ a: 'b c' }), 'a=b+c'],
    [new Blob(['raw']), 'raw'],
    [new TextEncoder().encode('bytes'), 'bytes'],
  ])('the body %o arrives as %s', async (body, expected) => {
    const { http, received } = await connect()
    await http.post('/', { body })
    expect(received[0].body).toBe(expected)
  })

  test('FormData keeps its multipart content type', async () => {
    const { http, received } = await connect()
    await http.post('/', { body: new FormData() })
    expect(received[0].headers['content-type']).toMatch(/^multipart\/form-data; boundary=/)
  })

  test.each([
    [new FormData(), /^multipart\/form-data; boundary=/],
    [new URLSearchParams('a=1'), /^application\/x-www-form-urlencoded/],
  ])("%o is not sent under the client's JSON content type", async (body, type) => {
    const { http, received } = await connect(undefined, { headers: JSON_TYPE })
    await http.post('/', { body })
    expect(received[0].headers['content-type']).toMatch(type)
  })

  test.each([
    ['Map', new Map([['a', 1]])],
    ['Set in "tags"', { tags: new Set(['a']) }],
    ['Blob in "photo"', [{ photo: new Blob(['a']) }]],
    ['ReadableStream', new Blob(['a']).stream()],
    ['Promise', Promise.resolve({})],
    ['Function', () => ({})],
  ])('a %s, which JSON would lose, is refused', async (what, body) => {
    const { http, received } = await connect()
    await expect(http.post('/', { body })).rejects.toThrow(
      new TypeError(`A JSON body cannot hold the ${what}. Convert it first.`),
    )
    expect(received).toEqual([])
  })

  test('a string with a content type other than JSON is sent as it is', async () => {
    const { http, received } = await connect()
    await http.post('/', { body: 'a,b', headers: { 'Content-Type': 'text/csv' } })
    expect(received).toMatchObject([{ body: 'a,b', headers: { 'content-type': 'text/csv' } }])
  })

  test("the client's headers are asked for each time, and a request's own win", async () => {
    let token = 0
    const headers = async () => ({ Authorization: `Bearer ${++token}`, 'X-Mode': 'client' })
    const { http, received } = await connect(undefined, { headers })
    await http.get('/')
    await http.get('/', { headers: { 'x-mode': 'request' } })
    expect(received.map((request) => request.headers)).toMatchObject([
      { authorization: 'Bearer 1', 'x-mode': 'client' },
      { authorization: 'Bearer 2', 'x-mode': 'request' },
    ])
  })

  test('the options of fetch pass through', async () => {
    const fetch = vi.fn(() => Response.json(1))
    const { http } = await connect(undefined, { fetch, credentials: 'include' })
    await http.get('/', { cache: 'no-store' })
    await http.get('/', { credentials: 'omit' })
    expect(fetch.mock.calls.map(([, init]) => init)).toMatchObject([
      { cache: 'no-store', credentials: 'include' },
      { credentials: 'omit' },
    ])
  })

  test("a caller's mistake is a TypeError, and nothing is sent", async () => {
    const { http, received } = await connect()
    await expect(http.get('/', { body: {} })).rejects.toThrow('A GET request cannot have a body')
    await expect(http.post('/', { schema: {} })).rejects.toThrow('schema must be a Standard Schema')
    await expect(http.post('/', { body: 1n })).rejects.toThrow(TypeError)
    await expect(http.get('/', { headers: { name: 'a\nb' } })).rejects.toThrow(TypeError)
    await expect(http.get('/', { cache: 'never' })).rejects.toThrow(TypeError)
    await expect(http.request('NO SUCH', '/')).rejects.toThrow(TypeError)
    expect(received).toEqual([])
  })
})

describe('addresses', () => {
  test('any text in a path or query value reaches the server as that text', async () => {
    const { http, received } = await connect()
    const tricky = fc.constantFrom(
      '/',
      '?',
      '#',
      '&',
      '=',
      '%',
      '%2e',
      '..',
      '\\',
      ' ',
      '+',
      '{id}',
      '$&',
      '\n',
    )
    const text = fc
      .string({ unit: fc.oneof(tricky, fc.string({ unit: 'binary', maxLength: 1 })), minLength: 1 })
      .filter((value) => !/^\.{0,2}$/.test(value))
    const property = fc.asyncProperty(text, async (id) => {
      await http.get('/users/{id}/posts', { params: { id }, query: { [id]: id } })
      const [path, search] = received.at(-1).url.split('?')
      expect(path.split('/').map(decodeURIComponent)).toEqual(['', 'users', id, 'posts'])
      expect([...new URLSearchParams(search)]).toEqual([[id, id]])
    })
    await fc.assert(property, { seed: 6, numRuns: 100 })
  })

  test('a query repeats arrays, writes dates in ISO form and leaves out what is absent', async () => {
    const { http, received } = await connect()
    const query = {
      tag: ['a', 'b'],
      at: new Date(0),
      zero: 0,
      off: false,
      blank: '',
      no: undefined,
      nil: null,
    }
    await http.get('/find?fixed=1', { query })
    expect(received[0].url).toBe(
      '/find?fixed=1&tag=a&tag=b&at=1970-01-01T00%3A00%3A00.000Z&zero=0&off=false&blank=',
    )
  })

  test.each([
    ['/v1', '/users', '/v1/users'],
    ['/v1/', 'users', '/v1/users'],
    ['/v1/', '/users/', '/v1/users/'],
    ['/v1', '', '/v1'],
    ['/v1', '?a=1', '/v1?a=1'],
    ['/v1?key=k', '/users', '/v1/users?key=k'],
    ['/v1?key=k', '/users?key=k&page=2', '/v1/users?key=k&page=2'],
  ])('the base %s and the path %s give %s', async (base, path, expected) => {
    const { baseUrl, received } = await serve()
    await createHttp({ baseUrl: baseUrl + base }).get(path)
    expect(received[0].url).toBe(expected)
  })

  test("in a browser, a relative path or base starts from the page's address", async () => {
    const { baseUrl, received } = await serve()
    vi.stubGlobal('location', new URL(`${baseUrl}/app/`))
    await createHttp().get('notes')
    await createHttp({ baseUrl: '/api' }).get('/notes')
    expect(received.map(({ url }) => url)).toEqual(['/app/notes', '/api/notes'])
  })

  test("a full URL is followed within the base's origin, and refused outside it", async () => {
    const { http, baseUrl, received } = await connect()
    const other = await serve()
    await http.get(`${baseUrl}/page/2`)
    expect(await failureOf(http.get(`${other.baseUrl}/page/2`))).toMatchObject({ kind: 'url' })
    expect([received.length, other.received.length]).toEqual([1, 0])
  })

  test.each([
    ['/{id}', { params: { id: '..' } }, '{id} cannot be ".."'],
    ['/{id}', { params: { id: '.' } }, '{id} cannot be "."'],
    ['/{id}', { params: { id: '' } }, '{id} cannot be ""'],
    ['/{id}', { params: { id: '\ud800' } }, 'half of a surrogate pair'],
    ['/{id}', {}, 'but is undefined'],
    ['/', { query: { page: NaN } }, 'query.page must be text, a number, a boolean or a Date, but is NaN'],
    ['/', { query: { filter: {} } }, 'but is an object'],
    ['/', { query: { at: new Date(NaN) } }, 'an invalid Date'],
    ['/', { query: new URLSearchParams('a=1') }, 'query must be a plain object'],
    ['http://', {}, 'it is malformed'],
    ['data:,text', {}, 'it must use http or https'],
    [undefined, {}, 'the path must be a string'],
  ])('%s with %o is a bad URL, and nothing is sent', async (path, options, reason) => {
    const fetch = vi.fn()
    const { http } = await connect(undefined, { fetch })
    const error = await failureOf(http.get(path, options))
    expect(error).toBeInstanceOf(HttpError)
    expect(error).toMatchObject({ kind: 'url', message: expect.stringContaining(reason) })
    expect(fetch).not.toHaveBeenCalled()
  })

  test('a value before a colon is not taken for a scheme', async () => {
    const { http, baseUrl, received } = await connect()
    await http.post('{id}:cancel', { params: { id: 'job' } })
    vi.stubGlobal('location', new URL(`${baseUrl}/app/`))
    await createHttp().post('{id}:cancel', { params: { id: 'job' } })
    expect(received.map(({ url }) => url)).toEqual(['/job:cancel', '/app/job:cancel'])
  })

  test("a bad URL's message leaves out the query and the credentials", async () => {
    const { http, baseUrl } = await connect()
    const { message } = await failureOf(http.get(`${baseUrl.replace('//', '//ada:secret@')}/a?token=secret`))
    expect(message).toBe(`Cannot make a URL of "${baseUrl}/a": send credentials in a header.`)
  })

  test('a relative path on a server asks for a baseUrl', async () => {
    await expect(createHttp().get('/users')).rejects.toThrow('give createHttp() a full baseUrl')
  })
})

describe('answers', () => {
  test("the schema's output is what comes back", async () => {
    const { http } = await answering(200, JSON_TYPE, '{"at":"2030-01-02","extra":1}')
    const schema = z.object({ at: z.coerce.date() })
    expect(await http.get('/', { schema })).toEqual({ at: new Date('2030-01-02') })
  })

  test.each([
    [204, {}, undefined, undefined],
    [200, JSON_TYPE, '', undefined],
    [200, JSON_TYPE, '\n', undefined],
    [200, JSON_TYPE, 'null', null],
    [200, JSON_TYPE, '\ufeff[1]', [1]],
    [200, {}, '[1]', [1]],
    [200, { 'content-type': 'application/vnd.api+json; charset=utf-8' }, '[1]', [1]],
    [200, { 'content-type': 'text/plain; charset=nonsense' }, '1é', '1é'],
    [200, { 'content-type': 'text/plain; charset=latin1' }, Buffer.from([0xe9]), 'é'],
  ])('status %i with %o and the body %j gives %j', async (status, headers, body, expected) => {
    const { http } = await answering(status, headers, body)
    expect(await http.get('/')).toEqual(expected)
  })

  test('binary data comes back whole, as a Blob', async () => {
    const { http } = await answering(200, { 'content-type': 'image/png' }, Buffer.from([0, 255, 128]))
    const blob = await http.get('/')
    expect([blob.type, ...new Uint8Array(await blob.arrayBuffer())]).toEqual(['image/png', 0, 255, 128])
  })

  test('request() also gives the status and the headers', async () => {
    const { http } = await answering(201, { ...JSON_TYPE, etag: '"v2"' }, '7')
    const { status, headers, body } = await http.request('patch', '/')
    expect([status, headers.get('etag'), body]).toEqual([201, '"v2"', 7])
  })
})

describe('failures', () => {
  test("a bad status carries the server's body and headers, and keeps the query out of the message", async () => {
    const { http, baseUrl } = await answering(429, { ...JSON_TYPE, 'retry-after': '3' }, '{"reason":"slow"}')
    const error = await failureOf(http.get('/notes', { query: { token: 'private' }, schema: z.string() }))
    expect(error).toMatchObject({ name: 'HttpError', kind: 'status', status: 429, body: { reason: 'slow' } })
    expect(error.headers.get('retry-after')).toBe('3')
    expect(error.message).toBe(`GET ${baseUrl}/notes answered with status 429.`)
  })

  test('a bad status with a broken body is still a bad status', async () => {
    const { http } = await answering(502, JSON_TYPE, '<h1>Bad gateway')
    expect(await failureOf(http.get('/'))).toMatchObject({ kind: 'status', body: '<h1>Bad gateway' })
  })

  test('broken JSON is bad data', async () => {
    const { http } = await answering(200, JSON_TYPE, '{"a":')
    expect(await failureOf(http.get('/'))).toMatchObject({ kind: 'data', status: 200, body: '{"a":' })
  })

  test('a body that the schema refuses is bad data, with the issues as its cause', async () => {
    const { http } = await answering(200, JSON_TYPE, '{"id":1}')
    const error = await failureOf(http.get('/', { schema: z.object({ id: z.string('not text') }) }))
    expect(error).toMatchObject({ kind: 'data', message: expect.stringContaining('id: not text') })
    expect(error.cause).toBeInstanceOf(ValidationError)
  })

  test('an empty body is bad data where the schema wants a value', async () => {
    const { http } = await answering(204, {})
    expect(await failureOf(http.get('/', { schema: z.object({}) }))).toMatchObject({ kind: 'data' })
  })

  test('a connection that drops before the answer is a network failure', async () => {
    const { http } = await connect((response) => response.destroy())
    expect(await failureOf(http.get('/'))).toMatchObject({ kind: 'network', status: undefined })
  })

  test('a connection that drops within the body is a network failure, not bad data', async () => {
    const { http } = await connect((response) =>
      response.writeHead(200, JSON_TYPE).write('{"a":', () => response.destroy()),
    )
    expect(await failureOf(http.get('/'))).toMatchObject({ kind: 'network' })
  })
})

describe('abort', () => {
  test('an aborted signal sends nothing', async () => {
    const { http, received } = await connect()
    expect(await failureOf(http.get('/', { signal: AbortSignal.abort('left') }))).toBe('left')
    expect(received).toEqual([])
  })

  test("an abort within the body rejects with the signal's reason", async () => {
    const controller = new AbortController()
    const abortAfterHeaders = (url, init) => fetch(url, init).finally(() => controller.abort('left'))
    const { http } = await connect((response) => response.write('['), { fetch: abortAfterHeaders })
    expect(await failureOf(http.get('/', { signal: controller.signal }))).toBe('left')
  })

  test('disposing a view model closes the connection of its request', async () => {
    let arrive
    const arrived = new Promise((resolve) => (arrive = resolve))
    const { http } = await connect(arrive)
    const load = task('load', (_, { get, signal }) => get(Http).get('/', { signal }))
    const model = { initialState: next(0, load()), update: (state) => state }
    const viewModel = new ViewModel(model, { provide: [Http.as(http)] })

    const response = await arrived
    viewModel.dispose()
    await once(response, 'close')
    expect(response.writableEnded).toBe(false)
  })
})
