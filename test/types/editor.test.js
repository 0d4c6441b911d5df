/** @jest-environment node */
import { join } from 'node:path';
import ts from 'typescript';

const file = join(__dirname, 'unsaved.ts');
const start = `
  import type { FormInterface } from '../../src/types/form';
  import type { FormOptions } from '../../src/types/options';
  import type { Experiment } from './support';
  declare const form: FormInterface<Experiment>;
  declare function createForm(options: FormOptions<Experiment>): void;
`;
const options = { strict: true, types: [], lib: ['lib.es2020.d.ts'], module: ts.ModuleKind.Preserve };

let text = '';
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => true,
  getCompilationSettings: () => options,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptVersion: (name) => (name === file ? text : ''),
  getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(name === file ? text : ts.sys.readFile(name)),
});

/** What an editor offers at the `|`. */
function completions(code) {
  text = start + code.replace('|', '');
  const offered = service.getCompletionsAtPosition(file, start.length + code.indexOf('|'), {});
  return offered?.entries.map(({ name }) => name.replaceAll('"', ''));
}

function errors(code) {
  text = start + code;
  return service
    .getSemanticDiagnostics(file)
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

test.each([
  [`form.field('|')`, ['name', 'variations']],
  [`form.field('va|')`, ['variations']],
  [`form.field('owner.|')`, ['owner.name', 'owner.address']],
  [`form.getValue('variations.0.|')`, ['variations.0.name', 'variations.0.weight']],
  [`form.getValue('variations[0].w|')`, ['variations[0].weight']],
  [`form.field(['variations', 0, '|'])`, ['name', 'weight']],
  [`form.field('owner').getErrors('|')`, ['name', 'address']],
  [`form.setValue('owner.|', '')`, ['owner.name']],
  [`form.setValue('status', '|')`, ['draft', 'running']],
  [`form.field('variations').push({ | })`, ['name', 'weight']],
  [`form.fields.|`, ['nameField', 'variationsField']],
  [`form.getValue().get('|')`, ['name', 'tags']],
  [`form.getValue().getIn(['owner', '|'])`, ['name', 'address']],
  [`form.getMutatedValues(['id', '|'])`, ['project_id']],
  [`form.addValidationFn({ keypath: 'owner.|', getErrors() {} })`, ['owner.name']],
  [`createForm({ fields: { | } })`, ['name', 'variations.*.weight']],
])('completes %s', (code, expected) => {
  expect(completions(code)).toEqual(expect.arrayContaining(expected));
});

test.each([
  [`form.field('variations.0.nmae')`, '"variations.0.name"'],
  [`form.field('owner.adress.city')`, '"owner.address"'],
  [`form.field(['variations', 0, 'nmae'])`, '"name"'],
])('the error for %s names what could be meant', (code, expected) => {
  expect(errors(code)).toEqual([expect.stringContaining(expected)]);
});

test('hovering submit describes the plain call', () => {
  text = `${start}const handler = form.submit;`;
  const { documentation } = service.getQuickInfoAtPosition(file, text.length - 2);
  expect(ts.displayPartsToString(documentation)).toMatch(/^Normalizes, validates and calls/);
});
