import { createStore } from 'zustand/vanilla';
import { api } from '../common/api';
import type { Survey } from './survey';

const path = '/surveys/1';

export const store = createStore<{ survey?: Survey }>(() => ({}));

const receive = (survey: Survey) => store.setState({ survey });

export const loadSurvey = () => api.get<Survey>(path).then(receive);
export const followSurvey = () => api.follow(path, receive);
