import { TriangleAlert } from 'lucide-react';
import { Component, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';

/** Catches a fault in a screen, or a screen that could not be fetched, so that the page never goes blank. */
export class CrashBoundary extends Component<{ children: ReactNode }, { hasCrashed: boolean }> {
  override state = { hasCrashed: false };

  static getDerivedStateFromError(): { hasCrashed: boolean } {
    return { hasCrashed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasCrashed) return this.props.children;
    return (
      <main className="screen screen-column">
        <EmptyState icon={TriangleAlert} title="This page could not be shown">
          <p role="alert">Your files are not affected. Check that Tidybatch is still running, then reload.</p>
          <Button variant="primary" onClick={() => location.reload()}>
            Reload the page
          </Button>
        </EmptyState>
      </main>
    );
  }
}
