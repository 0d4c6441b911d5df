import { useState } from 'react';
import { highlight } from './highlight';

const sources = import.meta.glob<string>(['../*/*.{ts,tsx}', '!../gallery/*', '!../next/*'], {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** Opens a file at the code that matters. Its imports are a scroll away. */
function scrollPastImports(pre: HTMLPreElement | null) {
  if (!pre?.firstElementChild) return;
  const lines = pre.textContent.split('\n');
  const lineHeight = parseFloat(getComputedStyle(pre.firstElementChild).lineHeight);
  if (lines[0]?.startsWith('import ')) pre.scrollTop = (lines.indexOf('') + 1) * lineHeight;
}

export function SourcePanel({ files }: { files: string[] }) {
  const [current, setCurrent] = useState(files[0]);

  return (
    <section className="panel source" aria-label="Source">
      <div className="files">
        <h2>Source</h2>
        {files.map((file) => (
          <button key={file} aria-pressed={file === current} title={file} onClick={() => setCurrent(file)}>
            {file.split('/')[1]}
          </button>
        ))}
      </div>
      <pre key={current} ref={scrollPastImports} className="scroller" role="group" aria-label={current} tabIndex={0}>
        <code>{highlight(sources[`../${current}`] ?? '')}</code>
      </pre>
    </section>
  );
}
