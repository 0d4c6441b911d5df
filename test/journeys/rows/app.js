// A form on a store, and the ways in which an app may save it.
import { createForm, fromStore } from 'keypath-form/core';
import { isTemporaryId, mapLists } from './board';

/** A save by hand with neither a check nor `markSaved` is left out, since the form is told nothing of it. */
export const WAYS = {
  'submit and markSaved': { submits: true, marks: true },
  submit: { submits: true },
  'check, send and markSaved': { checks: true, marks: true },
  'check and send': { checks: true },
  'send and markSaved': { marks: true },
};

export function createApp({ settings, first, send, complain }) {
  const { isVersioned, hearsAnswer, rebases } = settings;
  const { submits, checks, marks } = WAYS[settings.way];
  const isOptimistic = settings.isOptimistic && submits;
  const listeners = new Set();
  let state = first.board;
  let lastTemporaryId = 0;

  const app = {
    /** The newest revision that the store has had, and the newest that the page has had in any way. */
    inStore: first,
    heard: first,

    /** Without a version, a stale response is the store's to drop. */
    receive(revision) {
      if (revision.number < (isVersioned ? app.inStore : app.heard).number) return;
      hear(revision);
      app.inStore = revision;
      publish(revision.board);
    },

    save() {
      if (submits) return void app.form.submit();
      if (checks) app.form.validateAll();
      const sent = app.form.getValue();
      request(sent.toJS(), app.form, sent).catch(onFail);
    },
  };

  function publish(board) {
    state = board;
    [...listeners].forEach((listener) => listener());
  }

  function hear(revision) {
    if (revision.number > app.heard.number) app.heard = revision;
  }

  const withId = (row) => ({ id: `temp-${++lastTemporaryId}`, ...row });
  const onFail = (error) => ['conflict', 'network'].includes(error.code) || complain(error.stack);

  async function request(values, form, sent) {
    if (isOptimistic) publish(mapLists(values, (rows) => rows.map(withId)));
    const { isStored, revision } = await send(values, values.version ?? app.heard.number).catch((error) => {
      if (isOptimistic) publish(app.inStore.board);
      throw error;
    });
    const tellStore = () => (app.receive(revision), publish(app.inStore.board));
    if (!isStored) {
      hear(revision);
      app.receive(app.heard);
      if (rebases) return form.rebase(app.heard.board);
      throw Object.assign(new Error('The board has changed.'), { code: 'conflict' });
    }
    if (hearsAnswer === 'first') tellStore();
    if (marks) {
      // An answer replaces `clean`, so one that a delivery has overtaken is left out, unless a version says so.
      const isOvertaken = !submits && !isVersioned && app.heard.number > revision.number;
      form.markSaved({ sent, stored: isOvertaken ? undefined : revision.board });
      hear(revision);
    }
    if (hearsAnswer === 'second' || (hearsAnswer === 'never' && isOptimistic)) tellStore();
  }

  app.form = createForm({
    initialStateGetter: fromStore({
      getState: () => state,
      subscribe(listener) {
        listeners.add(listener);
        return () => listeners.delete(listener);
      },
    }),
    versionKey: isVersioned ? 'version' : undefined,
    isTemporaryId,
    confirmationDuration: 0,
    onSubmit: (values, { form }) => request(values, form),
    onSubmitFail: onFail,
  });
  return app;
}
