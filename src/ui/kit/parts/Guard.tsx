import { Component, Suspense, type ReactNode } from 'react';

interface Props {
  /** After a failure, it tries again when this changes. */
  resetOn?: unknown;
  children: ReactNode;
}

/** Holds a part that loads on demand, and keeps its failure from taking the rest of the screen along. */
export class Guard extends Component<Props, { error?: Error }> {
  override state: { error?: Error } = {};

  static getDerivedStateFromError = (error: Error): { error: Error } => ({ error });

  override componentDidUpdate(previous: Props): void {
    if (this.state.error && previous.resetOn !== this.props.resetOn) this.setState({ error: undefined });
  }

  override render(): ReactNode {
    if (!this.state.error) return <Suspense fallback={<div aria-busy />}>{this.props.children}</Suspense>;
    return (
      <div className="problem" role="alert">
        <p>This part could not be shown: {this.state.error.message}</p>
        <button onClick={() => location.reload()}>Reload this screen</button>
      </div>
    );
  }
}
