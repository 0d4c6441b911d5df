import { renderToString } from 'react-dom/server';
import * as pages from './pages.jsx';

export { readSubmission } from 'keypath-form';

export function render({ page, ...props }) {
  const Page = pages[page];
  return renderToString(<Page {...props} />);
}
