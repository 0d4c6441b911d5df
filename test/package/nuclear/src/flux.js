import Immutable from 'immutable';
import { Reactor, Store } from 'nuclear-js';

function storeOf(initial, action) {
  return Store({
    getInitialState: () => Immutable.fromJS(initial),
    initialize() {
      this.on(action, (state, record) => Immutable.fromJS(record));
    },
  });
}

export const reactor = new Reactor();
reactor.registerStores({
  project: storeOf({ id: 7, name: 'Garden', is_enabled: true, tags: ['green'] }, 'RECEIVE_PROJECT'),
  user: storeOf({ name: 'Ada' }, 'RECEIVE_USER'),
});

export async function saveProject(changes) {
  const response = await fetch(`/api/projects/${changes.id}`, { method: 'PATCH', body: JSON.stringify(changes) });
  if (!response.ok) throw new Error('The project could not be saved.');
  const project = await response.json();
  reactor.dispatch('RECEIVE_PROJECT', project);
  return project;
}
