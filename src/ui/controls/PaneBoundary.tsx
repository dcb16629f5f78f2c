import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/wording.ts';
import { Notice } from './Notice.tsx';

interface State {
  failure?: string;
}

/** A view that fails says so in its own pane, and the rest of the page goes on. */
export class PaneBoundary extends Component<{ children: ReactNode }, State> {
  override state: State = {};

  static getDerivedStateFromError(error: unknown): State {
    return { failure: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.failure === undefined) return this.props.children;
    const again = (
      <button className="button" onClick={() => this.setState({ failure: undefined })}>
        Try again
      </button>
    );
    return (
      <Notice title="This view failed" action={again}>
        {this.state.failure}
      </Notice>
    );
  }
}
