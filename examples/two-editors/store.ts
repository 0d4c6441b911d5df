import { createStore } from 'zustand/vanilla';
import { api } from '../common/api';
import type { Experiment } from '../experiment/store';

const path = '/experiments/2';

export const store = createStore<{ experiment?: Experiment }>(() => ({}));

const receive = (experiment: Experiment) => store.setState({ experiment });

export const loadExperiment = () => api.get<Experiment>(path).then(receive);
export const followExperiment = () => api.follow(path, receive);
