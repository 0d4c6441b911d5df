import { Component, type ReactNode } from 'react';

/** Without it, one example that cannot be loaded or drawn takes the whole gallery off the page. */
export class ErrorBoundary extends Component<{ children: ReactNode }> {
  state = { hasFailed: false };

  static getDerivedStateFromError = () => ({ hasFailed: true });

  render() {
    if (!this.state.hasFailed) return this.props.children;

    return (
      <div className="card placeholder">
        <p role="alert">Could not show this example.</p>
        {/* A browser remembers a module that has failed to load, for as long as the page lives. */}
        <button onClick={() => location.reload()}>Reload the page</button>
      </div>
    );
  }
}
