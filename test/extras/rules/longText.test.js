/** @jest-environment node */
import fc from 'fast-check';
import { validators } from 'keypath-form/core';

test('a long text has as many characters as when it is read in one piece', () => {
  const character = fc.constantFrom('a', 'é', 'e\u0301', '\r\n', '🇩🇪', '👨‍👩‍👧', '한', `z${'\u0301'.repeat(600)}`);
  const property = fc.property(fc.array(character, { minLength: 200, maxLength: 400 }), (characters) => {
    const text = `a${characters.join('')}a`;
    const length = characters.length + 2;
    expect(validators.string({ min: length, max: length })(text)).toBeUndefined();
  });
  fc.assert(property, { seed: 1, numRuns: 20 });
});
