import { createStore } from 'zustand/vanilla';
import type { Survey } from './survey';

export const store = createStore<{ survey?: Survey }>(() => ({}));

/** Keeps the store up to date with every save, whoever makes it. Returns a function that stops. */
export function followSurvey(id: number) {
  const events = new EventSource(`/api/surveys/${id}/events`);
  events.onmessage = ({ data }) => store.setState({ survey: JSON.parse(data) });
  return () => events.close();
}
