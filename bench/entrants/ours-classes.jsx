// The same form in classes, again with no `memo`. The calls are what `@Form` and `@withField` compile to.
import { Form, withField } from 'keypath-form';
import { Component } from 'react';
import { drawField } from './keypath-form.jsx';
import { required } from './shared.jsx';

const options = { initialState: (props) => props.values, validateOnChange: true, renderOn: 'auto' };

const Input = withField(
  class extends Component {
    constructor(props) {
      super(props);
      props.form.addValidationFn({ getErrors: required });
    }
    render() {
      return drawField(this.props.form);
    }
  },
);

export const Fields = Form(options)(
  class extends Component {
    validateAll = this.props.form.validateAll;
    render() {
      const { form, names } = this.props;
      return (
        <div>
          {names.map((name) => (
            <Input key={name} form={form.field(name)} />
          ))}
        </div>
      );
    }
  },
);

export const List = Form(options)(
  class extends Component {
    move = this.props.form.field('rows').move;
    render() {
      const rows = this.props.form.field('rows').items();
      return (
        <div>
          {rows.map((row) => (
            <Input key={row.key} form={row.field('name')} />
          ))}
        </div>
      );
    }
  },
);
