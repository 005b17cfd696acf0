import { Component, type ReactNode } from 'react';
import { blankPlan } from '@/plan/model/plan';
import { addPlan, openPlanStore } from '@/state/storage/saved-plans';
import { messageOf } from '@/base/text';
import { savePlanFile } from '@/components/export/save-plan';

/** The plan lives outside React, so it can still be saved when the page cannot be drawn. */
export class CrashGuard extends Component<{ children: ReactNode }, { failure: string | null }> {
  override state: { failure: string | null } = { failure: null };

  static getDerivedStateFromError(error: unknown) {
    return { failure: messageOf(error) };
  }

  private readonly retryAfter = (action: () => void) => () => {
    action();
    this.setState({ failure: null });
  };

  override render() {
    if (this.state.failure === null) return this.props.children;
    return (
      <main
        role="alert"
        className="stack"
        style={{ maxWidth: '36rem', margin: '15vh auto', padding: '1rem' }}
      >
        <h1>The page could not be drawn</h1>
        <p>Your plan is unharmed. Save it to a file first, then try one of the others.</p>
        <div className="row">
          <button type="button" className="primary" onClick={savePlanFile}>
            Save a plan file
          </button>
          <button type="button" onClick={this.retryAfter(openPlanStore.getState().undo)}>
            Undo the last edit
          </button>
          <button type="button" onClick={() => location.reload()}>
            Reload
          </button>
          <button type="button" onClick={this.retryAfter(() => addPlan(blankPlan()))}>
            New plan
          </button>
        </div>
        <p className="small muted">{this.state.failure}</p>
      </main>
    );
  }
}
