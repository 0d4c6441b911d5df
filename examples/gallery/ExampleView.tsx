import { Suspense, useState } from 'react';
import { InspectorPanel } from '../common/Inspect';
import { Loading } from '../common/Loader';
import { ErrorBoundary } from './ErrorBoundary';
import type { Example } from './examples';
import { SourcePanel } from './SourcePanel';

export function ExampleView({ example }: { example: Example }) {
  const { title, summary, thingsToTry, files, Page, isWide } = example;
  const [panel, setPanel] = useState<HTMLElement | null>(null);
  const source = <SourcePanel files={files} />;

  return (
    <>
      <h1>{title}</h1>
      <p className="lead">{summary}</p>

      <div className={isWide ? 'workbench wide' : 'workbench'}>
        <div className="stage">
          <InspectorPanel value={panel}>
            <ErrorBoundary>
              <Suspense fallback={<Loading />}>
                <Page />
              </Suspense>
            </ErrorBoundary>
          </InspectorPanel>
          <div className="things-to-try">
            <h2>Things to try</h2>
            <ul>
              {thingsToTry.map((thing) => (
                <li key={thing}>{thing}</li>
              ))}
            </ul>
          </div>
        </div>

        <div className="panels">
          {!isWide && source}
          <div className="panel">
            <h2 id="inspector-title">Inspector</h2>
            <div className="scroller" ref={setPanel} role="group" aria-labelledby="inspector-title" tabIndex={0} />
          </div>
          {isWide && source}
        </div>
      </div>
    </>
  );
}
