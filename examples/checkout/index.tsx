import { useRef, useState, type SubmitEvent } from 'react';
import { flushSync } from 'react-dom';
import { Draft, FieldError, LeaveGuard, useForm } from 'keypath-form';
import { AddressFields } from '../address/AddressFields';
import { ApiError, api } from '../common/api';
import { SingleClickButton } from '../common/Button';
import { Failure, reportFailure } from '../common/Failure';
import { Inspect } from '../common/Inspect';
import { useGalleryBlocker } from '../common/leaving';
import { orderRules, start, steps, type Progress, type Step } from './order';
import { StepList, titles } from './StepList';
import { ContactStep, DeliveryStep } from './steps';
import './checkout.css';

export default function Checkout() {
  const [receipt, setReceipt] = useState('');
  const [isSending, setSending] = useState(false);
  const submitButton = useRef<HTMLButtonElement>(null);
  const panel = useRef<HTMLFieldSetElement>(null);

  const { form, formState } = useForm<Progress>({
    initialState: start,
    fields: orderRules,
    renderOn: 'auto',
    // The form is emptied once the order is placed, so an edit made meanwhile would be lost.
    disabled: isSending,
    async onSubmit({ contact, address, delivery, orderKey }, { form }) {
      // A disabled input cannot keep the focus.
      submitButton.current?.focus();
      setSending(true);
      try {
        return await api.post('/orders', { contact, address, delivery }, { headers: { 'Idempotency-Key': orderKey } });
      } catch (error) {
        if (!(error instanceof ApiError && error.status === 409)) throw error;
        // The key belongs to an order with other details, so it is up to the user to place a second one.
        form.field('orderKey').setValue('');
        form.setErrors(`${error.message} If you place this one too, you will have two orders.`);
      } finally {
        setSending(false);
      }
    },
    onSubmitSuccess({ number }, { form }) {
      form.reset();
      setReceipt(`Thank you. Order ${number} is on its way.`);
      show('contact');
    },
    onSubmitInvalid(_errors, { form }) {
      const failing = steps.find((each) => form.field(each).getAllErrors().length > 0);
      if (failing) form.field('step').setValue(failing);
    },
    onSubmitFail: reportFailure,
  });
  const step = form.field('step').value;
  const next = steps[steps.indexOf(step) + 1];
  const orderKey = form.field('orderKey');
  const isUnanswered = !!orderKey.value && !formState.isSubmitting && !formState.submitError;

  // Someone who left now would miss the receipt.
  useGalleryBlocker(() => isSending && 'Your order is still being sent. Leave without seeing whether it was placed?');

  function show(target: Step) {
    flushSync(() => form.field('step').setValue(target));
    (panel.current?.querySelector<HTMLElement>('[aria-invalid=true]') ?? panel.current)?.focus();
  }

  function placeOrder() {
    // Made before the submit, the key is in the draft by the time that the request leaves.
    if (!orderKey.value && form.validateAll()) orderKey.setValue(crypto.randomUUID());
    return form.submit();
  }

  async function advance(event: SubmitEvent) {
    event.preventDefault();
    if (isSending) return;
    if (!next) await placeOrder();
    else if (await form.validate({ only: [step], focus: true })) show(next);
  }

  return (
    <form className="card checkout" aria-label="Checkout" noValidate onSubmit={advance}>
      <header>
        <h2>Checkout</h2>
      </header>
      <div role="status">
        {receipt && !formState.isDirty && <p className="notice success">{receipt}</p>}
        {isUnanswered && (
          <p className="notice warning">
            <strong>Your order may have been placed.</strong> Choose Place order again to find out. It will not be
            placed twice.
          </p>
        )}
      </div>
      <StepList form={form} current={step} disabled={isSending} onPick={show} />

      <fieldset ref={panel} key={step} tabIndex={-1}>
        <legend>{titles[step]}</legend>
        {step === 'contact' && <ContactStep form={form.field('contact')} />}
        {step === 'address' && <AddressFields form={form.field('address')} />}
        {step === 'delivery' && <DeliveryStep form={form.field('delivery')} />}
      </fieldset>
      <FieldError form={form} className="notice warning" />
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
      <Draft form={form} storageKey="checkout" include={['contact', 'address', 'delivery', 'step', 'orderKey']} />
      {isSending && <LeaveGuard form={form} />}
      <Inspect form={form} />
    </form>
  );
}
