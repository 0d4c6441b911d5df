import { StrictMode } from 'react';
import { hydrateRoot } from 'react-dom/client';
import * as pages from './pages.jsx';

const { page, ...props } = window.served;
const Page = pages[page];

hydrateRoot(
  document.getElementById('root'),
  <StrictMode>
    <Page {...props} />
  </StrictMode>,
);
