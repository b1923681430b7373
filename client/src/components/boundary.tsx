import { Component, type ReactNode } from 'react';
import { useLocation } from 'wouter';
import { Failure } from './states';

/** Keeps the rest of the site usable when a page fails, as it does if its script cannot be fetched. */
export function Boundary({ children }: { children: ReactNode }): ReactNode {
  const [path] = useLocation();
  return <Catcher key={path}>{children}</Catcher>;
}

class Catcher extends Component<{ children: ReactNode }, { hasFailed: boolean }> {
  override state = { hasFailed: false };

  static getDerivedStateFromError(): { hasFailed: boolean } {
    return { hasFailed: true };
  }

  override render(): ReactNode {
    if (!this.state.hasFailed) return this.props.children;
    return <Failure message="This page could not be shown." onRetry={() => location.reload()} />;
  }
}
