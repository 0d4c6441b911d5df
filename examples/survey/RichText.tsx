import { useEffect } from 'react';
import { EditorContent, useEditor, useEditorState } from '@tiptap/react';
import { useField, type FormFieldInterface } from 'keypath-form';
import { extensions, isSameMarkup } from './markup';

export function RichText({ form, label }: { form: FormFieldInterface<string>; label: string }) {
  // With `isEqual`, typing a letter and erasing it leaves the field clean, however the stored markup was spelt.
  const { id, value, onChange, onFocus, onBlur } = useField(form).controlProps({ isEqual: isSameMarkup });
  const editor = useEditor({
    extensions,
    content: value,
    editorProps: { attributes: { id, role: 'textbox', 'aria-multiline': 'true', 'aria-label': label } },
    onUpdate: ({ editor }) => onChange(editor.getHTML()),
    onFocus,
    onBlur,
  });
  const active = useEditorState({
    editor,
    selector: ({ editor }) => ({ bold: editor.isActive('bold'), italic: editor.isActive('italic') }),
  });

  // Tiptap holds its own document, so it has to be told of an undo or of a colleague's edit.
  useEffect(() => {
    if (editor.isDestroyed || isSameMarkup(editor.getHTML(), value)) return;
    editor.commands.setContent(value, { emitUpdate: false });
  }, [editor, value]);

  return (
    <div className="survey-rich-text">
      <div className="marks">
        <span>{label}</span>
        <button
          type="button"
          className="icon"
          aria-label="Bold"
          aria-pressed={active.bold}
          onClick={() => editor.chain().focus().toggleBold().run()}
        >
          <b>B</b>
        </button>
        <button
          type="button"
          className="icon"
          aria-label="Italic"
          aria-pressed={active.italic}
          onClick={() => editor.chain().focus().toggleItalic().run()}
        >
          <i>I</i>
        </button>
      </div>
      <EditorContent editor={editor} />
    </div>
  );
}
