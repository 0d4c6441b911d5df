import React from 'react';
import type { Reactor } from '../types/sources';

export const ReactorContext = /* @__PURE__ */ React.createContext<Reactor | undefined>(undefined);

/** Gives the forms under it the NuclearJS reactor that evaluates their getters. */
export function ReactorProvider(props: { reactor: Reactor; children?: React.ReactNode }): React.ReactElement {
  return <ReactorContext.Provider value={props.reactor}>{props.children}</ReactorContext.Provider>;
}
