// The page around the guide's editor. support.js supplies the modules whose names begin with `guide:`.
import { JobEditor } from 'guide:JobEditor';
import { Provider } from 'guide:provider';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';

const root = createRoot(document.getElementById('root'));
const save = (values) => void window.saved.push(values);

window.saved = [];
window.show = (job, locale) =>
  root.render(
    <StrictMode>
      <Provider locale={locale}>
        <JobEditor job={job} save={save} />
      </Provider>
    </StrictMode>,
  );
