// Compiles every code sample of the manual against src/, and checks the manual's relative links.
//
// Each sample is a module of its own. One whose first line is a file name, such as `// NameInput.tsx`, can be imported
// by the other samples of its page, and those of two guides by every guide. The samples are never written to disk.
import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';

const COMPILED = ['ts', 'tsx', 'js', 'jsx'];
// Any other label is refused, or a sample marked `typescript` would go unchecked.
const NOT_COMPILED = ['json', 'sh', 'text'];
/** The other guides may import these pages' samples. test/support/samples.js has the same list. */
const SHARED_GUIDES = ['docs/guides/first-form.md', 'docs/guides/nuclear.md'];

const OTHER_PAGES = ['README.md', 'CONTRIBUTING.md', 'bench/README.md', 'src/extras/drafts/README.md'];

const MAX_WORDS = 25_000;

const FENCE = /^ *(?<mark>`{3,}|~{3,})(?<language>.*)\n(?<code>[^]*?)^ *\k<mark> *$/gm;
const LINK = /\]\(<?([^\s)>]+)|^\[[^\]]+\]: +(\S+)|\b(?:href|src)="([^"]+)"/gm;

const root = fileURLToPath(new URL('..', import.meta.url));
// TypeScript spells paths with forward slashes on every system.
const absolute = (...parts) => resolve(root, ...parts).replaceAll('\\', '/');

const lineAt = (text, offset) => text.slice(0, offset).split('\n').length;

const failures = [];
const fail = (page, line, message) => failures.push(`${page}:${line}: ${message}`);

/** A page's fenced blocks, and its text with those blanked, so that line numbers still hold. */
function readPage(name) {
  const text = readFileSync(absolute(name), 'utf8').replaceAll('\r\n', '\n');
  const blocks = Array.from(text.matchAll(FENCE), ({ groups, index }) => ({
    page: name,
    line: lineAt(text, index),
    language: groups.language.trim(),
    code: groups.code,
  }));
  return { name, blocks, prose: text.replace(FENCE, (block) => block.replace(/.+/g, '')) };
}

/** The blocks to compile, by the file name that the compiler knows each under. */
function collectSamples(pages) {
  const samples = new Map();
  for (const { name, prose } of pages) {
    const stray = prose.search(/```|~~~/);
    if (stray >= 0) fail(name, lineAt(prose, stray), 'this fence is not closed, or does not start its line.');
  }
  for (const block of pages.flatMap(({ blocks }) => blocks)) {
    const { page, line, language, code } = block;
    if (NOT_COMPILED.includes(language)) continue;
    const fileName = /^ *\/\/ ([\w./-]+\.[jt]sx?)\n/.exec(code)?.[1] ?? `line-${line}.${language}`;
    const path = absolute('.samples', page, fileName);

    if (!COMPILED.includes(language)) {
      fail(page, line, `label this block with one of: ${[...COMPILED, ...NOT_COMPILED].join(', ')}.`);
    } else if (/@ts-(nocheck|ignore)/.test(code)) {
      fail(page, line, 'a sample may not turn the compiler off. To show a mistake, use @ts-expect-error.');
    } else if (samples.has(path)) {
      fail(page, line, `the sample at line ${samples.get(path).line} is already called ${fileName}.`);
    } else {
      samples.set(path, block);
    }
  }
  return samples;
}

/** The samples, with the shared ones also beside those of each other guide, unless it has its own of that name. */
function withSharedSamples(samples) {
  const all = new Map(samples);
  const guides = new Set([...samples.values()].map(({ page }) => page).filter((page) => page.includes('/guides/')));
  for (const [path, block] of samples) {
    if (!SHARED_GUIDES.includes(block.page)) continue;
    for (const guide of guides) {
      const beside = absolute('.samples', guide, posix.basename(path));
      if (!all.has(beside)) all.set(beside, block);
    }
  }
  return all;
}

/** Checks the samples at `paths`, which may import any of `samples`. */
function compile(samples, paths, overrides) {
  const { config } = ts.readConfigFile(absolute('tsconfig.json'), ts.sys.readFile);
  const options = {
    ...ts.convertCompilerOptionsFromJson(config.compilerOptions, root).options,
    // The rest is what an application has.
    jsx: ts.JsxEmit.ReactJSX,
    experimentalDecorators: true,
    noImplicitOverride: false,
    allowJs: true,
    checkJs: true,
    moduleDetection: ts.ModuleDetectionKind.Force,
    paths: { 'keypath-form': [absolute('src/index.ts')], 'keypath-form/core': [absolute('src/core/index.ts')] },
    ...overrides,
  };
  const host = Object.assign(ts.createCompilerHost(options), {
    readFile: (path) => samples.get(path)?.code ?? ts.sys.readFile(path),
    fileExists: (path) => samples.has(path) || ts.sys.fileExists(path),
    directoryExists: (path) => path.startsWith(absolute('.samples')) || ts.sys.directoryExists(path),
  });

  const program = ts.createProgram([...paths, absolute('scripts/next.d.ts')], options, host);
  // `npm run typecheck` answers for src/ itself.
  const diagnostics = paths.flatMap((path) => ts.getPreEmitDiagnostics(program, program.getSourceFile(path)));
  for (const { file, start, code, messageText } of ts.sortAndDeduplicateDiagnostics(diagnostics)) {
    const message = `TS${code}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    const sample = samples.get(file?.fileName);
    if (sample) fail(sample.page, sample.line + lineAt(sample.code, start), message);
    else fail('tsconfig.json', 1, message);
  }
}

/** The anchors that GitHub gives a page's headings. */
function anchorsOf({ prose }) {
  const anchors = new Set();
  for (const [, heading] of prose.matchAll(/^#+ +(.+)$/gm)) {
    const slug = heading
      .toLowerCase()
      .replace(/\]\(.*?\)|[^\p{L}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = slug;
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${slug}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}

/** Returns how many links it has checked. */
function checkLinks({ name, prose }) {
  const text = prose.replace(/(`+).+?\1/g, '');
  const links = [...text.matchAll(LINK)]
    .map((match) => ({ target: match.slice(1).find(Boolean), line: lineAt(text, match.index) }))
    .filter(({ target }) => !/^[a-z]+:/i.test(target));

  for (const { target, line } of links) {
    const [path, anchor] = target.split('#').map(decodeURIComponent);
    const file = path ? posix.join(posix.dirname(name), path) : name;
    if (!existsSync(absolute(file))) fail(name, line, `the link to ${target} leads to no file.`);
    else if (anchor && !(file.endsWith('.md') && anchorsOf(readPage(file)).has(anchor))) {
      fail(name, line, `${file} has no heading for #${anchor}.`);
    }
  }
  return links.length;
}

const manual = readdirSync(absolute('docs'), { recursive: true }).filter((file) => file.endsWith('.md'));
const pages = [...OTHER_PAGES, ...manual.map((file) => `docs/${file}`)].map(readPage);
const samples = collectSamples(pages);
const importable = withSharedSamples(samples);
const pathsOf = (extension) => [...samples.keys()].filter((path) => extension.test(path));
compile(importable, pathsOf(/\.tsx?$/));
// A JavaScript app declares no types. Unknown names, missing exports and wrong uses of the library's types still fail.
compile(importable, pathsOf(/\.jsx?$/), { strict: false });
const linkCount = pages.reduce((count, page) => count + checkLinks(page), 0);

const words = manual.flatMap((file) => readFileSync(absolute('docs', file), 'utf8').match(/\S+/g)).length;
if (words > MAX_WORDS) fail('docs/README.md', 1, `the manual has ${words} words, and may have ${MAX_WORDS}.`);

for (const failure of failures) console.error(failure);
console.log(
  `${pages.length} pages, ${samples.size} samples, ${linkCount} links, ${words} words: ${failures.length} failed.`,
);
if (failures.length) process.exitCode = 1;
