/** The body as `fetch` takes it. For JSON, it also sets the content type unless the caller has. */
export function encodeBody(body: unknown, headers: Headers): BodyInit | null {
  if (body === undefined) return null
  const isNative = [FormData, URLSearchParams, Blob, ArrayBuffer].some((type) => body instanceof type)
  const type = headers.get('content-type')
  // Only `fetch` knows a form's boundary, and a client's headers often say JSON for every request.
  if (body instanceof FormData || (body instanceof URLSearchParams && isJson(type ?? '')))
    headers.delete('content-type')
  if (isNative || ArrayBuffer.isView(body)) return body as BodyInit
  if (type === null) headers.set('content-type', 'application/json')
  return typeof body === 'string' && type !== null && !isJson(type) ? body : JSON.stringify(body, refuseLoss)
}

/** JSON would write a Map, a File or a promise as `{}`, and leave a function out, without a word. */
function refuseLoss(key: string, value: unknown): unknown {
  const kind = Object.prototype.toString.call(value).slice('[object '.length, -1)
  if (/^(Object|Array|String|Number|Boolean|Null|Undefined)$/.test(kind)) return value
  throw new TypeError(
    `A JSON body cannot hold the ${kind}${key && ` in ${JSON.stringify(key)}`}. Convert it first.`,
  )
}

/** A response's bytes as its content type describes them. `fault` is set for JSON that does not parse. */
export function decodeBody(bytes: ArrayBuffer, headers: Headers): { body: unknown; fault?: unknown } {
  if (bytes.byteLength === 0) return { body: undefined }
  const type = headers.get('content-type') ?? 'application/json'
  if (!isJson(type) && !/^text\/|[/+]xml\s*(;|$)/i.test(type)) return { body: new Blob([bytes], { type }) }
  const text = decoderFor(type).decode(bytes)
  if (!isJson(type)) return { body: text }
  try {
    return { body: text.trim() ? JSON.parse(text) : undefined }
  } catch (fault) {
    return { body: text, fault }
  }
}

function isJson(type: string): boolean {
  return /[/+]json\s*(;|$)/i.test(type)
}

function decoderFor(type: string): TextDecoder {
  try {
    return new TextDecoder(/charset="?([\w-]+)/i.exec(type)?.[1])
  } catch {
    // An unknown charset is most often a misspelt UTF-8.
    return new TextDecoder()
  }
}
