import { Http } from 'statefold/data'
import { getDependency } from 'statefold/xstate'
import { fromPromise, type PromiseActorLogic } from 'xstate'
import { z } from 'zod'

export interface Credentials {
  readonly email: string
  readonly password: string
}

const Session = z.object({ email: z.string(), token: z.string() })
export type Session = z.infer<typeof Session>

/** A real API would mail the code. The demo answers with it. */
const Challenge = z.object({ ticket: z.string(), code: z.string() })
export type Challenge = z.infer<typeof Challenge>

/** An ordinary XState actor. `getDependency` lets a test or a subtree replace its `Http`. */
function post<Body, Answer>(path: string, schema: z.ZodType<Answer>): PromiseActorLogic<Answer, Body> {
  return fromPromise(({ input, signal, system }) =>
    getDependency(system, Http).post(`/api/sign-in/${path}`, { body: input, schema, signal }),
  )
}

export const actors = {
  signIn: post<Credentials, Session>('session', Session),
  signUp: post<Credentials, Challenge>('sign-up', Challenge),
  resetPassword: post<Credentials, Challenge>('reset', Challenge),
  verifyCode: post<Challenge, Session>('verify', Session),
  resendCode: post<{ ticket: string }, Challenge>('resend', Challenge),
  signOut: post<{ token: string }, unknown>('sign-out', z.unknown()),
}
