import { Reactor, Store, toImmutable } from 'nuclear-js';
import { api } from '../common/api';

export interface Variation {
  /** The server gives a new row its id. */
  id?: number;
  name: string;
  weight: number | null;
}

export interface Experiment {
  id: number;
  /** The server raises it at each save. */
  version: number;
  project_id: number;
  name: string;
  description: string;
  enabled: boolean;
  variations: Variation[];
}

export const reactor = new Reactor();

reactor.registerStores({
  experiment: Store({
    getInitialState: () => toImmutable({}),
    initialize() {
      this.on('RECEIVE_EXPERIMENT', (_, experiment: Experiment) => toImmutable(experiment));
    },
  }),
});

export const getters = { experiment: ['experiment'] };

function receiveExperiment(experiment: Experiment) {
  reactor.dispatch('RECEIVE_EXPERIMENT', experiment);
  return experiment;
}

export const loadExperiment = () => api.get<Experiment>('/experiments/1').then(receiveExperiment);

export const saveExperiment = (id: number, changes: object) =>
  api.patch<Experiment>(`/experiments/${id}`, changes).then(receiveExperiment);
