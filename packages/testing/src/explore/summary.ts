import type { Plan } from './Search.js'
import type { Report } from './types.js'

export function summarizeReport(
  report: Omit<Report, 'summary'>,
  plan: Plan,
  culprit: string | undefined,
): string {
  const { failure, limit, unreached } = report
  if (failure) {
    return `${failure.story}\n\nThis test reproduces it, with harness from 'statefold/testing':\n\n${failure.test}`
  }
  const searched = `${report.states.toLocaleString('en')} ${report.states === 1 ? 'state' : 'states'}`
  const bound = plan.maxUserEvents < Infinity ? `, with up to ${plan.maxUserEvents} user events` : ''
  const list = (title: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${title}: ${names.join(', ')}.`] : []

  return [
    limit
      ? `The search is incomplete: it reached ${limit} (${plan[limit].toLocaleString('en')})${culprit ? ` at ${culprit}` : ''}. No rule was broken in ${searched}.\n${ADVICE[limit]}`
      : `No rule is broken in any of ${searched}${bound}.`,
    ...list('Rules never judged, because some effect could always still reply', unreached.rules),
    ...list('States never reached', unreached.states),
    ...list('Cells never reached', unreached.cells),
  ].join('\n')
}

const ADVICE = {
  maxStates: 'Raise it, lower maxUserEvents, or list fewer events and outcomes.',
  maxPileUp:
    'Effects start faster than they must end. Give the one that piles up a key or a policy, or raise the limit.',
  maxEffectSteps:
    'Raise it, or look for a timer, stream or reply that keeps changing the state or starting work for ever.',
}
