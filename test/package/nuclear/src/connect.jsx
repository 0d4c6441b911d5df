// An app's own `connect`. The one in nuclear-js-react-addons 0.4.1 does not load on React 17.
import React from 'react';
import { reactor } from './flux';

export const connect = (gettersOf) => (Inner) =>
  class Connect extends React.Component {
    getters = Object.entries(gettersOf(this.props));
    state = Object.fromEntries(this.getters.map(([name, getter]) => [name, reactor.evaluate(getter)]));

    componentDidMount() {
      this.stops = this.getters.map(([name, getter]) =>
        reactor.observe(getter, (value) => this.setState({ [name]: value })),
      );
    }

    componentWillUnmount() {
      for (const stop of this.stops) stop();
    }

    render() {
      return <Inner {...this.props} {...this.state} />;
    }
  };
