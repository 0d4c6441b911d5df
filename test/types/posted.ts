import { decimal, instant, readSubmission, type InputOptions, type PostedInput } from 'keypath-form';
import { some, typeOf } from './support';

// The options of `inputProps` serve as they are, inline or shared.
const initialState = { agrees: true, ids: [1], tags: ['a'], flag: 'Y', due: new Date(), price: 1, at: '' };
const result = await readSubmission(new FormData(), {
  initialState,
  maxEntries: 100,
  inputs: {
    agrees: { type: 'radio', value: true },
    ids: { type: 'checkbox', value: 1 },
    tags: { multiple: true },
    flag: { type: 'checkbox', parse: (ticked: boolean) => (ticked ? 'Y' : 'N'), format: (flag) => flag === 'Y' },
    due: { type: 'date', parse: (day) => new Date(day), format: (due: Date) => due.toISOString().slice(0, 10) },
    price: decimal(),
    at: instant(),
  },
});
typeOf(result.values.ids).is<number[]>();
some<InputOptions<number[]>>() satisfies PostedInput;
some<InputOptions<Date | null>>() satisfies PostedInput;

// @ts-expect-error The cap is a number.
await readSubmission(new FormData(), { initialState, maxEntries: '100' });
// @ts-expect-error No such option.
await readSubmission(new FormData(), { initialState, inputs: { tags: { multi: true } } });
