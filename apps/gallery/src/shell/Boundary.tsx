import { Component, type ReactNode } from 'react'
import { Failure } from '../shared/Failure.js'

interface State {
  readonly error: Error | undefined
}

/** Keeps the navigation and the inspector up when a screen throws. */
export class Boundary extends Component<{ readonly children: ReactNode }, State> {
  override state: State = { error: undefined }

  static getDerivedStateFromError(thrown: unknown): State {
    return { error: thrown instanceof Error ? thrown : new Error(String(thrown)) }
  }

  override render(): ReactNode {
    const { error } = this.state
    if (!error) return this.props.children
    return <Failure error={error} onRetry={() => this.setState({ error: undefined })} />
  }
}
