import { createStore } from 'zustand/vanilla';
import type { Experiment } from '../experiment/store';

export interface SharedExperiment extends Experiment {
  /** The server raises it at each save. */
  version: number;
}

export const store = createStore<{ experiment?: SharedExperiment }>(() => ({}));

/** Keeps the store up to date with every save, whoever makes it. Returns a function that stops. */
export function followExperiment(id: number) {
  const events = new EventSource(`/api/experiments/${id}/events`);
  events.onmessage = ({ data }) => store.setState({ experiment: JSON.parse(data) });
  return () => events.close();
}
