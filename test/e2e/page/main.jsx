// Draws the scene that the address names. The tests reach its form as `window.form`, and its saves as `window.saved`.
import { StrictMode } from 'react';
import { createRoot, hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import * as scenes from './scenes.jsx';

const { scene, hydrate, ...props } = JSON.parse(new URLSearchParams(location.search).get('with'));
const Scene = scenes[scene];
const root = document.getElementById('root');
const page = (
  <StrictMode>
    <Scene {...props} />
  </StrictMode>
);

window.saved = [];
if (hydrate) {
  root.innerHTML = renderToString(page);
  window.hydrate = () => void hydrateRoot(root, page);
} else {
  createRoot(root).render(page);
}
