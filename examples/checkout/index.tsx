import { useRef, useState, type SubmitEvent } from 'react';
import { flushSync } from 'react-dom';
import { Draft, LeaveGuard, useForm } from 'keypath-form';
import { AddressFields } from '../address/AddressFields';
import { api } from '../common/api';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { useGalleryBlocker } from '../common/leaving';
import { SingleClickButton } from '../common/SingleClickButton';
import { emptyOrder, orderRules, type Order } from './order';
import { StepList, steps, titles, type Step } from './StepList';
import { ContactStep, DeliveryStep } from './steps';
import './checkout.css';

export default function Checkout() {
  const [step, setStep] = useState<Step>('contact');
  const [receipt, setReceipt] = useState('');
  const [isSending, setSending] = useState(false);
  const submitButton = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLFieldSetElement>(null);
  const next = steps[steps.indexOf(step) + 1];

  const { form, formState } = useForm<Order>({
    initialState: emptyOrder,
    fields: orderRules,
    renderOn: 'auto',
    // The form is emptied once the order is placed, so an edit made meanwhile would be lost.
    disabled: isSending,
    onSubmit(order) {
      // A disabled input cannot keep the focus.
      submitButton.current?.focus();
      setSending(true);
      return api.post('/orders', order).finally(() => setSending(false));
    },
    onSubmitSuccess({ number }, { form }) {
      form.reset();
      setReceipt(`Thank you. Order ${number} is on its way.`);
      show('contact');
    },
    onSubmitInvalid: (_errors, { form }) =>
      setStep(steps.find((each) => form.field(each).getAllErrors().length > 0) ?? step),
    onSubmitFail: reportFailure,
  });

  // Someone who left now would miss the receipt, and might order again.
  useGalleryBlocker(() => isSending && 'Your order is still being sent. Leave without seeing whether it was placed?');

  function show(target: Step) {
    flushSync(() => setStep(target));
    (panel.current?.querySelector<HTMLElement>('[aria-invalid=true]') ?? panel.current)?.focus();
  }

  async function advance(event: SubmitEvent) {
    event.preventDefault();
    if (isSending) return;
    if (!next) await form.submit();
    else if (await form.validate({ only: [step], focus: true })) show(next);
  }

  return (
    <form className="card checkout" aria-label="Checkout" noValidate onSubmit={advance}>
      <header>
        <h2>Checkout</h2>
      </header>
      <div role="status">{receipt && !formState.isDirty && <p className="notice success">{receipt}</p>}</div>
      <StepList form={form} current={step} disabled={isSending} onPick={show} />

      <fieldset ref={panel} key={step} tabIndex={-1}>
        <legend>{titles[step]}</legend>
        {step === 'contact' && <ContactStep form={form.field('contact')} />}
        {step === 'address' && <AddressFields form={form.field('address')} />}
        {step === 'delivery' && <DeliveryStep form={form.field('delivery')} />}
      </fieldset>
      <Failure formState={formState} action="place the order" />

      <footer>
        <p>
          Step {steps.indexOf(step) + 1} of {steps.length}
        </p>
        {/* Continue turns into Place order under the pointer. */}
        <SingleClickButton ref={submitButton} className="primary" aria-busy={formState.isSubmitting} type="submit">
          {next ? 'Continue' : 'Place order'}
        </SingleClickButton>
      </footer>
      {/* Only what is named here is stored. Leave out any secret, such as a card number. */}
      <Draft form={form} storageKey="checkout" include={['contact', 'address', 'delivery']} />
      {isSending && <LeaveGuard form={form} />}
      <Inspect form={form} />
    </form>
  );
}
