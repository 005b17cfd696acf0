import { Component, type ReactNode } from 'react';
import { messageOf } from '@/base/text';
import { savePlanFile } from '@/components/export/save-plan';

/** Keeps a page that cannot be loaded or drawn from taking the header and the other pages with it. */
export class PageGuard extends Component<{ title: string; children: ReactNode }, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  override render() {
    if (this.state.failure === null) return this.props.children;
    return (
      <div role="alert" className="card stack narrow">
        <h2>“{this.props.title}” could not be shown</h2>
        <p>Your plan is unharmed, and the other pages still work. If the connection dropped, reload.</p>
        <div className="row">
          <button type="button" className="primary" onClick={() => location.reload()}>
            Reload
          </button>
          <button type="button" onClick={savePlanFile}>
            Save a plan file
          </button>
          <a className="button" href="#/">
            Go to the overview
          </a>
        </div>
        <p className="small muted">{this.state.failure}</p>
      </div>
    );
  }
}
