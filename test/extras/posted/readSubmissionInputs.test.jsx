import { act, fireEvent, render } from '@testing-library/react';
import fc from 'fast-check';
import { createForm, decimal, readSubmission, useField } from 'keypath-form';

const text = fc.string({ unit: fc.constantFrom(...'aZ07 ,."%é😀') });
const lines = fc.array(text, { maxLength: 3 }).map((parts) => parts.join('\n'));
const storedText = fc.option(lines.map((value) => value.replace('\n', '\r\n')));
const number = fc.integer({ min: -1e7, max: 1e7 }).map((cents) => cents / 100);
const date = fc.date({ min: new Date('1980-01-01'), max: new Date('2080-01-01'), noInvalidDate: true });
const dayOf = (value) => value.toISOString().slice(0, 10);
const blankOr = (texts) => fc.oneof(fc.constant(''), texts);
const euros = decimal({ locale: 'de' });

const type = (form, [input], value) => fireEvent.change(input, { target: { value } });
const click = (form, inputs, index) => fireEvent.click(inputs[index % inputs.length]);
const write = (form, inputs, value) => act(() => form.setValue(value));
function select(form, [element], values) {
  for (const option of element.options) option.selected = values.includes(option.value);
  fireEvent.change(element);
}

const typed = (options, stored, edit) => ({ options, stored, edit, enter: type });
const clicked = (options, stored, choices) => ({ options, stored, choices, edit: fc.nat(), enter: click });
const radios = (choices) => clicked({ type: 'radio', value: choices[0] }, fc.constantFrom(null, ...choices), choices);
const boxes = (choices) =>
  clicked({ type: 'checkbox', value: choices[0] }, fc.option(fc.shuffledSubarray(choices)), choices);
const hidden = (values) => ({ options: { type: 'hidden' }, stored: values, edit: values, enter: write });

const KINDS = {
  text: typed({ type: 'text' }, storedText, text),
  textarea: { ...typed({}, fc.string(), lines), Tag: 'textarea' },
  email: typed({ type: 'email' }, fc.constantFrom(null, '', ' a@b.de '), fc.constantFrom('', 'c@d.de')),
  number: typed({ type: 'number' }, fc.option(number), blankOr(number.map(String))),
  range: typed({ type: 'range' }, fc.nat(100), fc.nat(100).map(String)),
  color: typed({ type: 'color' }, fc.constantFrom('#AABBCC', '#000000'), fc.constantFrom('#aabbcc', '#123456')),
  time: typed({ type: 'time' }, fc.constantFrom(null, '10:30', '10:30:00'), fc.constantFrom('', '10:30', '11:00')),
  day: typed({ type: 'date' }, fc.option(date.map(dayOf)), blankOr(date.map(dayOf))),
  "a Date's day": typed(
    { type: 'date', format: dayOf, parse: (day) => new Date(day) },
    fc.option(date),
    blankOr(date.map(dayOf)),
  ),
  'a time stamp': typed(
    { type: 'date', format: (stamp) => stamp.slice(0, 10), parse: (day) => new Date(day).toISOString() },
    fc.option(date.map((value) => value.toISOString())),
    blankOr(date.map(dayOf)),
  ),
  decimal: typed(euros, fc.option(number), blankOr(number.map(euros.format))),
  'a list as one text': typed(
    { format: (tags) => tags.join(';'), parse: (value) => (value ? value.split(';') : []) },
    fc.array(fc.constantFrom('a', 'b')),
    fc.constantFrom('', 'a;c'),
  ),
  checkbox: clicked({ type: 'checkbox' }, fc.option(fc.boolean())),
  'checkbox with a parse': clicked(
    { type: 'checkbox', format: (value) => value === 'Y', parse: (ticked) => (ticked ? 'Y' : 'N') },
    fc.constantFrom('Y', 'N'),
  ),
  'radios of texts': radios(['a', '1', 'true']),
  'radios of booleans': radios([true, false]),
  'radios with one for null': radios([false, true, null]),
  'radios of numbers': radios([1, 0, -2.5]),
  'radios of bigints': radios([1n, 12345678901234567890n]),
  'radios of Dates': radios([new Date(0), new Date(1e12)]),
  'radios with a parse': clicked(
    { type: 'radio', value: 1, format: (cents) => cents / 100, parse: (amount) => amount * 100 },
    fc.constantFrom(null, 100, 200),
    [1, 2],
  ),
  'checkboxes of texts': boxes(['', 'a', '1']),
  'checkboxes of numbers': boxes([1, 0, 2.5]),
  'checkboxes of booleans': boxes([true, false]),
  select: { ...typed({}, fc.constantFrom('a', 'b'), fc.constantFrom('a', 'b', 'c')), Tag: 'select' },
  'multiple select': {
    options: { multiple: true },
    Tag: 'select',
    stored: fc.shuffledSubarray([...'abc']),
    edit: fc.subarray([...'abc']),
    enter: select,
  },
  'hidden text': hidden(lines),
  'hidden number': hidden(number),
  'hidden boolean': hidden(fc.boolean()),
  'hidden bigint': hidden(fc.bigInt()),
};

function Inputs({ form, kind: { Tag = 'input', options, choices = [options.value] } }) {
  const field = useField(form);
  const children = Tag === 'select' ? [...'abc'].map((value) => <option key={value}>{value}</option>) : undefined;
  return choices.map((value, index) => (
    <Tag key={index} {...field.inputProps({ ...options, value })}>
      {children}
    </Tag>
  ));
}

/** What the HTML standard has a multipart post do to names and texts. */
function asMultipart(element) {
  const withCrlf = (value) => value.replace(/\r\n?|\n/g, '\r\n');
  const formData = new FormData();
  for (const [name, value] of new FormData(element)) {
    formData.append(withCrlf(name).replace(/["\r\n]/g, encodeURIComponent), withCrlf(value));
  }
  return formData;
}

const key = fc.constantFrom('it', 'a.b', '5" disk', 'a["b"]', '%22', 'a.%22', 'a\nb', 'a.\\', '*', '7');

test.each(Object.entries(KINDS))('what is posted for %s reads back as the form has it', async (_, kind) => {
  await fc.assert(
    fc.asyncProperty(key, kind.stored, fc.array(kind.edit, { maxLength: 1 }), async (key, stored, edits) => {
      const initialState = { group: { [key]: stored } };
      const form = createForm({ initialState });
      const field = form.field(['group', key]);
      const { container, unmount } = render(
        <form>
          <Inputs form={field} kind={kind} />
        </form>,
      );
      const inputs = [...container.firstChild.elements];
      for (const edit of edits) kind.enter(field, inputs, edit);
      const formData = asMultipart(container.firstChild);
      unmount();

      const { status, values } = await readSubmission(formData, {
        initialState,
        inputs: { [inputs[0].name]: kind.options },
      });
      const held = form.field(['group', key]).controlProps().value;
      // A post does not tell in which order boxes were ticked.
      const comparable = (value) => (edits.length && kind.choices && Array.isArray(value) ? new Set(value) : value);
      expect([status, comparable(values.group[key])]).toEqual(['succeeded', comparable(held)]);
    }),
    { seed: 1, numRuns: 30 },
  );
});
