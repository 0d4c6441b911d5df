// By default the owner renders on every change, and `memo` skips the inputs whose handles are the same.
import { memo } from 'react';
import { Input, createEntrant } from './keypath-form.jsx';

export const { Fields, List } = createEntrant(memo(Input), {});
