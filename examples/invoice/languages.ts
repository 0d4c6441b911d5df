import { createContext, useContext } from 'react';
import type { ErrorDetails } from 'keypath-form';

const english = {
  locale: 'en',
  name: 'English',
  language: 'Language',
  invoice: 'Invoice',
  edit: 'Edit',
  preview: 'Preview',
  number: 'Number',
  customer: 'Customer',
  currency: 'Currency',
  tags: 'Tags',
  choose: 'Choose…',
  noOptions: 'No matches',
  lines: 'Line items',
  line: 'Line',
  description: 'Item',
  quantity: 'Quantity',
  price: 'Price',
  addLine: 'Add a line',
  removeLine: 'Remove line',
  total: 'Total',
  isShipped: 'Ship the goods',
  street: 'Street',
  city: 'City',
  sendsReminder: 'Send a reminder when it is due',
  revert: 'Revert',
  save: 'Save',
  status: { busy: 'Saving…', dirty: 'Unsaved changes', saved: 'Saved', clean: 'No changes' },
  saveFailed: 'Could not save. Nothing that you entered is lost. Please try again.',
  conflict: 'Conflict',
  changedTo: 'Someone else changed this to',
  removed: 'Someone else removed this.',
  keepMine: 'Keep mine',
  takeTheirs: 'Take theirs',
  loadFailed: 'Could not load the data.',
  tryAgain: 'Try again',
  unsaved: 'This invoice has unsaved changes.',
  stay: 'Stay',
  leave: 'Discard and leave',
  errors: ({ max }: ErrorDetails): Record<string, string> => ({
    required: 'Required.',
    positive: 'Must be above 0.',
    tooManyTags: 'Choose at most three.',
    noLines: 'Add at least one line.',
    decimal: 'Write it as 1,234.50.',
    fractionDigits: `At most ${max} decimals.`,
    precision: 'Too many digits.',
    taken: 'This number is in use.',
    duplicate: 'This item is already listed.',
  }),
};

export type Language = typeof english;

const german: Language = {
  locale: 'de',
  name: 'Deutsch',
  language: 'Sprache',
  invoice: 'Rechnung',
  edit: 'Bearbeiten',
  preview: 'Vorschau',
  number: 'Nummer',
  customer: 'Kunde',
  currency: 'Währung',
  tags: 'Schlagwörter',
  choose: 'Auswählen…',
  noOptions: 'Keine Treffer',
  lines: 'Positionen',
  line: 'Position',
  description: 'Artikel',
  quantity: 'Menge',
  price: 'Preis',
  addLine: 'Position hinzufügen',
  removeLine: 'Entferne Position',
  total: 'Summe',
  isShipped: 'Ware versenden',
  street: 'Straße',
  city: 'Ort',
  sendsReminder: 'Bei Fälligkeit erinnern',
  revert: 'Verwerfen',
  save: 'Speichern',
  status: { busy: 'Speichert…', dirty: 'Nicht gespeichert', saved: 'Gespeichert', clean: 'Keine Änderungen' },
  saveFailed: 'Das Speichern ist fehlgeschlagen. Ihre Eingaben bleiben erhalten. Bitte versuchen Sie es erneut.',
  conflict: 'Konflikt',
  changedTo: 'Jemand anderes hat dies geändert in',
  removed: 'Jemand anderes hat dies entfernt.',
  keepMine: 'Meine Fassung behalten',
  takeTheirs: 'Andere Fassung übernehmen',
  loadFailed: 'Die Daten konnten nicht geladen werden.',
  tryAgain: 'Erneut versuchen',
  unsaved: 'Diese Rechnung hat ungespeicherte Änderungen.',
  stay: 'Bleiben',
  leave: 'Verwerfen und verlassen',
  errors: ({ max }) => ({
    required: 'Pflichtfeld.',
    positive: 'Muss über 0 liegen.',
    tooManyTags: 'Wählen Sie höchstens drei.',
    noLines: 'Fügen Sie eine Position hinzu.',
    decimal: 'Format: 1.234,50.',
    fractionDigits: `Höchstens ${max} Dezimalen.`,
    precision: 'Zu viele Ziffern.',
    taken: 'Diese Nummer ist vergeben.',
    duplicate: 'Dieser Artikel ist schon aufgeführt.',
  }),
};

export const languages: [Language, ...Language[]] = [english, german];
export const LanguageContext = createContext(english);
export const useLanguage = () => useContext(LanguageContext);

/** The library's errors and the API's have a `code`. The schema's have a key as their message. */
export const translate = ({ errors }: Language, details: ErrorDetails) =>
  errors(details)[details.code ?? details.message ?? ''];

export const formatMoney = ({ locale }: Language, amount: number, currency: string) =>
  amount.toLocaleString(locale, { style: 'currency', currency });
