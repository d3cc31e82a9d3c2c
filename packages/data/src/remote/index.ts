export { ValidationError } from '../schema.js'
export { createHttp, Http } from './http/http.js'
export { HttpError } from './http/HttpError.js'
export { optimistic, type Optimistic } from './optimistic.js'
