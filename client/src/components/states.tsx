import type { ReactNode } from 'react';
import type { Resource } from '../arena/resource';

export function PageTitle({ children }: { children: string }): ReactNode {
  return (
    <>
      <title>{`${children} · Agon`}</title>
      <h1>{children}</h1>
    </>
  );
}

export function Loading(): ReactNode {
  return (
    <p className="state loading" role="status">
      Loading…
    </p>
  );
}

export function Empty({ children }: { children: ReactNode }): ReactNode {
  return <p className="state">{children}</p>;
}

export function Failure({ message, onRetry }: { message: string; onRetry?: () => void }): ReactNode {
  return (
    <div className="state" role="alert">
      <p>{message}</p>
      {onRetry && <button onClick={onRetry}>Try again</button>}
    </div>
  );
}

/** The arena's reason for not doing what was asked. */
export function Refusal({ message }: { message: string | undefined }): ReactNode {
  return message ? (
    <p className="refusal" role="alert">
      {message}
    </p>
  ) : null;
}

/** A resource's value, or else that it is loading or has failed. */
export function Loaded<Value>({
  from: { value, error, reload },
  children,
}: {
  from: Resource<Value>;
  children: (value: Value) => ReactNode;
}): ReactNode {
  if (value !== undefined) return children(value);
  return error ? <Failure message={error.message} onRetry={reload} /> : <Loading />;
}
