// Jest compiles React, Testing Library and the source again for each test file, which was a fifth of the whole run.
// A `vm.Script` can run in any number of sandboxes, so each worker keeps one for each module.
const vm = process.getBuiltinModule('node:vm');

const { compileFunction } = vm;
const scripts = new Map();

vm.compileFunction = (code, parameters, options) => {
  if (!options?.parsingContext) return compileFunction(code, parameters, options);
  const { filename, parsingContext } = options;
  const source = `(function (${parameters}) {\n${code}\n})`;
  if (scripts.get(filename)?.source !== source) {
    scripts.set(filename, { source, script: new vm.Script(source, { filename, lineOffset: -1 }) });
  }
  return scripts.get(filename).script.runInContext(parsingContext);
};
