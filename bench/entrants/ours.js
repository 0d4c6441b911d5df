// As the README writes a form: no `memo`.
import { Input, createEntrant } from './keypath-form.jsx';

export const { Fields, List } = createEntrant(Input, { renderOn: 'auto' });
