// What the screen and the API agree on.

export const DEMO_ACCOUNT = { email: 'demo@example.com', password: 'statecharts' }
export const SHORTEST_PASSWORD = 8
export const RESEND_DELAY = 10_000
