import { render, screen, act } from '@testing-library/react';
import user from '@testing-library/user-event';
import { useForm, useField, AutoSave, decimal } from 'keypath-form';
const input = (s) => screen.getByLabelText(s),
  wait = (ms = 5) => act(() => new Promise((r) => setTimeout(r, ms)));
function mount(rec, body, opts = {}, props = {}) {
  const page = { saved: [] };
  function App(p) {
    const { form } = useForm({
      initialStateGetter: () => p.rec,
      onSubmit: (v) => {
        page.saved.push(v);
      },
      ...opts,
    });
    page.form = form;
    return <form>{body(form, p)}</form>;
  }
  const r = render(<App rec={rec} {...props} />);
  page.p = { rec, ...props };
  page.set = async (p) => {
    page.p = { ...page.p, ...p };
    r.rerender(<App {...page.p} />);
    await wait();
  };
  page.values = () => page.form.getValue().toJS();
  page.do = async (f) => {
    await act(async () => {
      await f(page.form);
    });
    await wait();
  };
  page.submit = async () => {
    let o;
    await act(async () => {
      o = await page.form.submit();
    });
    return o.status;
  };
  return page;
}
const click = async (l) => {
  await user.click(input(l));
  await wait();
};
const Text = ({ form, l = 'vat', opt, u = 'clear' }) => (
  <input aria-label={l} {...useField(form, { unmounted: u }).inputProps(opt)} />
);
const company = (f, p) => (
  <>
    <input aria-label="co" {...f.field('co').inputProps({ type: 'checkbox' })} />
    <input aria-label="n" {...f.field('n').inputProps()} />
    {f.getValue('co') && <Text form={f.field('vat')} />}
    {p.auto && <AutoSave form={f} delay={p.auto} />}
  </>
);
const COMPANY = { id: 1, co: true, vat: 'DE1', n: '' };
const Section = ({ form, outer, inner }) => {
  const g = useField(form, { unmounted: outer });
  return (
    <>
      <Text l="a" u={inner} form={g.field('a')} />
      <Text l="b" u={inner} form={g.field('b')} />
    </>
  );
};
const mountSection = (outer, inner) =>
  mount({ id: 1, co: true, g: { a: 'A', b: 'B' } }, (f) => (
    <>
      <input aria-label="co" {...f.field('co').inputProps({ type: 'checkbox' })} />
      {f.getValue('co') && <Section outer={outer} inner={inner} form={f.field('g')} />}
    </>
  ));
test('clear section with revert inputs: hide and show keeps the values', async () => {
  const page = mountSection('clear', 'revert');
  await user.type(input('a'), '9');
  await click('co');
  await click('co');
  expect(page.values().g).toEqual({ a: 'A9', b: 'B' });
});
test('clear section with revert inputs: hidden section is null', async () => {
  const page = mountSection('clear', 'revert');
  await click('co');
  expect(page.values().g).toBe(null);
});
test('revert section with clear inputs: hide and show keeps the values', async () => {
  const page = mountSection('revert', 'clear');
  await user.type(input('a'), '9');
  await click('co');
  await click('co');
  expect(page.values().g).toEqual({ a: 'A9', b: 'B' });
});
test('clear: untick while a save is out, retick after it', async () => {
  let go;
  const page = mount(COMPANY, company, {
    onSubmit: async (v, { form }) => {
      await new Promise((r) => (go = r));
      form.markSaved({ stored: v });
    },
  });
  await user.type(input('vat'), '9');
  await page.do((f) => {
    f.submit();
  });
  await click('co');
  await page.do(() => go());
  await click('co');
  expect(page.values().vat).toBe('DE19');
});
test('clear: kept record, retick after returning', async () => {
  const page = mount(COMPANY, company, { fields: { n: (v) => v === 'x' && 'bad' } }, { auto: 5000 });
  await user.type(input('n'), 'x');
  await user.type(input('vat'), '9');
  await click('co');
  await page.set({ rec: { id: 2, co: true, vat: 'X', n: '' } });
  await page.set({ rec: COMPANY });
  await click('co');
  expect(page.values().vat).toBe('DE19');
});
test('clear: a delivery that hides the input is not autosaved as an edit', async () => {
  const page = mount(COMPANY, company, {}, { auto: 20 });
  await page.set({ rec: { ...COMPANY, co: false } });
  await wait(80);
  expect(page.saved).toEqual([]);
});
const price = (f, p) => <Text l="p" u="ignore" form={f.field('p')} opt={decimal({ locale: p.loc })} />;
test('locale: mended text follows the next locale', async () => {
  const page = mount({ id: 1, p: null }, price, {}, { loc: 'en' });
  await user.type(input('p'), '1234,567');
  await user.tab();
  await page.set({ loc: 'de' });
  expect(page.values().p).toBe(1234.567);
  await page.set({ loc: 'en' });
  expect(input('p').value).toBe('1,234.567');
});

test('a refused post is shown as it was typed, and a stored decimal with another error is not', async () => {
  const page = mount({ id: 1, p: '12.5' }, price, {}, { loc: 'de' });
  await page.do((form) => form.setErrors({ p: 'Too low.' }));
  expect(input('p').value).toBe('12,5');
  await page.do((form) => form.setErrors({ p: 'Enter a number such as 1.234,5.' }));
  expect(input('p').value).toBe('12.5');
});
