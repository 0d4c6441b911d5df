import { Pressable, Switch, Text, TextInput, View } from 'react-native';
import { decimal, useField, useForm, validators } from 'keypath-form';
import { useTextInput } from './useTextInput';

const FIELDS = {
  name: { getErrors: validators.required({ message: 'Enter a name.' }) },
  email: { getErrors: validators.email({ message: 'Enter an email address.' }) },
};

function Input({ form, label, options }) {
  const { input, error } = useTextInput(form, options);
  return (
    <View>
      <TextInput aria-label={label} {...input} />
      {error && <Text role="alert">{error}</Text>}
    </View>
  );
}

function Toggle({ form, label }) {
  const { value, onChange } = useField(form).controlProps();
  return <Switch aria-label={label} value={value} onValueChange={onChange} />;
}

/** `extras` draws what else the form is to have. */
export function Editor({ extras, ...options }) {
  const { form, formState } = useForm({ fields: FIELDS, ...options });
  const price = decimal({ locale: 'de', minimumFractionDigits: 2 });
  return (
    <View>
      <Input form={form.field('name')} label="Name" />
      <Input form={form.field('email')} label="Email" />
      <Input form={form.field('price')} label="Price" options={price} />
      <Toggle form={form.field('isListed')} label="Listed" />
      {formState.hasUnsavedInput && <Text>Unsaved</Text>}
      <Pressable role="button" onPress={form.submit}>
        <Text>Save</Text>
      </Pressable>
      {extras?.(form)}
    </View>
  );
}
