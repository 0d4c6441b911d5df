// The files that are missing from this folder are the samples of docs/guides/nuclear.md.
import Immutable from 'immutable';
import { Form, ReactorProvider } from 'keypath-form';
import { Store } from 'nuclear-js';
import React from 'react';
import ReactDOM from 'react-dom';
import { App } from './App';
import { connect } from './connect';
import { ConnectedEditor } from './ConnectedEditor';
import { reactor } from './flux';
import { SubmitEditor } from './SubmitEditor';

reactor.registerStores({ user: Store({ getInitialState: () => Immutable.Map({ name: 'Guest' }) }) });

@Form({ initialStateGetter: (props) => ({ name: props.userName ?? 'nobody' }) })
@connect(() => ({ userName: ['user', 'name'] }))
class ConnectedBelow extends React.Component {
  render() {
    return `The class sees ${this.props.userName}, and the options ${this.props.form.getValue('name')}.`;
  }
}

const PAGES = {
  manual: <App />,
  submit: (
    <ReactorProvider reactor={reactor}>
      <SubmitEditor />
    </ReactorProvider>
  ),
  connected: <ConnectedEditor />,
  connectedBelow: <ConnectedBelow />,
};

// Immutable 4 and 5 have `isImmutable`, and 3 does not.
window.app = { reactor, isOnImmutable3: !Immutable.isImmutable };
ReactDOM.render(PAGES[location.hash.slice(1)], document.getElementById('root'));
