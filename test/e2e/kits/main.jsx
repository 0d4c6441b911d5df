// The page around the editor. support.js supplies the kit's provider.
import { Provider } from 'kit:provider';
import { cloneElement, StrictMode, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { JobEditor } from '../../../examples/kits/JobEditor.jsx';

const root = createRoot(document.getElementById('root'));
const save = (values) => void window.saved.push(values);

/** The editor, with a way to mount its fields again while its form lives on, as the steps of a wizard do. */
function Editor(props) {
  const [round, setRound] = useState(0);
  useEffect(() => {
    window.remountFields = () => flushSync(() => setRound((round) => round + 1));
  }, []);
  return cloneElement(JobEditor(props), { key: round });
}

window.saved = [];
window.show = (job, locale) =>
  root.render(
    <StrictMode>
      <Provider locale={locale}>
        <Editor job={job} save={save} />
      </Provider>
    </StrictMode>,
  );
