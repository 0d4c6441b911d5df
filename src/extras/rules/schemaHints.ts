// What schema libraries tell beyond Standard Schema's message and path. A schema that tells nothing still works.
import type { SchemaIssue, StandardSchema } from '../../types/validation';

type Standard = StandardSchema['~standard'] & {
  readonly vendor?: string;
  readonly jsonSchema?: { input(options: object): JsonSchema };
};

/** Zod and ArkType have a `code`, and Valibot has a `kind` and a `type`. */
interface Issue extends SchemaIssue {
  readonly code?: string;
  readonly expected?: unknown;
  readonly kind?: string;
  readonly type?: string;
}

interface JsonSchema {
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  type?: string | string[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  allOf?: JsonSchema[];
  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema;
  prefixItems?: JsonSchema[];
  items?: JsonSchema;
}

/** The issue comes from a check of the app's own, and not from the value's type. */
export const isRefinement = ({ code, kind }: Issue): boolean =>
  code === 'custom' || code === 'predicate' || kind === 'validation';

/** The issue stands for those of the fields under it. */
export const isAboutUnion = ({ code, type }: Issue): boolean => /union/.test(code ?? type ?? '');

export const isWrongType = ({ code }: Issue): boolean => code === 'invalid_type' || code === 'domain';

/** Whether the issue of a missing value says only that it is missing, where a text may have been expected. */
export function mayWantText({ vendor }: Standard, issue: Issue): boolean {
  // Yup's `required` is about blanks already.
  if (vendor === 'yup') return /must be defined$/.test(issue.message);
  if (issue.code === 'invalid_type') return issue.expected === 'string' || issue.expected === 'nonoptional';
  return !isRefinement(issue);
}

const descriptions = /* @__PURE__ */ new WeakMap<Standard, JsonSchema | undefined>();

/** Whether the schema describes the value at `path` as nullable. `undefined` if it has no description of that value. */
export function declaresNull(standard: Standard, path: readonly string[]): boolean | undefined {
  const options = optionsAt(standard, path);
  return options.length ? options.some(({ type }) => [type].flat().includes('null')) : undefined;
}

export const declaresRequired = (standard: Standard, path: readonly string[]): boolean =>
  optionsAt(standard, path.slice(0, -1)).some(({ required }) => required?.includes(path[path.length - 1]!));

function optionsAt(standard: Standard, path: readonly string[]): JsonSchema[] {
  if (!descriptions.has(standard)) descriptions.set(standard, describe(standard));
  const root = descriptions.get(standard);
  if (!root) return [];
  let options = optionsOf(root, root);
  for (const key of path) options = options.flatMap((option) => optionsOf(partOf(option, key), root));
  return options;
}

function describe({ jsonSchema }: Standard): JsonSchema | undefined {
  try {
    return jsonSchema?.input({ target: 'draft-2020-12', libraryOptions: { unrepresentable: 'any' } });
  } catch {
    // JSON Schema cannot express every schema.
    return undefined;
  }
}

const partOf = ({ properties, additionalProperties, prefixItems, items }: JsonSchema, key: string) =>
  properties?.[key] ?? prefixItems?.[Number(key)] ?? items ?? additionalProperties;

/** The schema, and all that it joins or refers to. */
function optionsOf(schema: JsonSchema | undefined, root: JsonSchema): JsonSchema[] {
  const options = new Set(schema ? [schema] : []);
  for (const { $ref, anyOf = [], oneOf = [], allOf = [] } of options) {
    const referred = $ref === '#' ? root : $ref && root.$defs?.[$ref.replace('#/$defs/', '')];
    for (const option of [...anyOf, ...oneOf, ...allOf, referred]) if (option) options.add(option);
  }
  return [...options];
}
