// The upload of `setValueAsync`. Its field is pending, as during an async check, and a validation waits for it.
import { soon } from '../../runtime/timing';
import type { ErrorObject } from '../../types/validation';
import type { FieldNode, FormCore } from '../model';
import type { Part } from '../tree/capture';
import { afterOperation } from '../tree/operations';
import { isWithin } from '../tree/walk';
import { countCheck } from './rules';
import type { Upload } from './state';

export const UPLOAD: Part<Upload> = {
  read: (node) => node.form.validation.uploads.get(node),
  write(node, upload) {
    if (UPLOAD.read(node) === upload) return;
    dropUpload(node);
    node.form.validation.uploads.set(node, upload);
    upload.node = node;
    upload.value = node.value;
    countCheck(node, 1);
  },
};

/** It is aborted, unless the same operation puts it on a field again, as when its record is kept. */
export function dropUpload(node: FieldNode): void {
  const { uploads: all, uploadWaiters } = node.form.validation;
  const upload = all.get(node);
  if (!upload) return;
  all.delete(node);
  upload.node = undefined;
  countCheck(node, -1);
  afterOperation(() => upload.node || upload.abort());
  // The value may mount inputs with rules. React renders in a microtask, which a listener has yet to queue.
  for (const resume of uploadWaiters) afterOperation(() => soon(() => soon(resume)));
  uploadWaiters.clear();
}

export function dropUploadsUnder(scope: FieldNode): void {
  scope.form.validation.uploads.forEach((_, node) => isWithin(node, scope) && dropUpload(node));
}

/** For after an edit: a later value counts for more than the one that is on its way. */
export function dropOvertakenUploads({ validation }: FormCore, changed: Set<FieldNode>): void {
  validation.uploads.forEach(({ value }, node) => changed.has(node) && value !== node.value && dropUpload(node));
}

/** The errors of uploads that have failed. They show as a server's do, and an autosave leaves them alone. */
export const uploadErrors = /* @__PURE__ */ new WeakSet<ErrorObject>();
