// Jest starts the slowest files first only once it has timed them. On a fresh clone, one of these would run last, alone.
import sequencer from '@jest/test-sequencer';

const Sequencer = sequencer.default ?? sequencer;
const isSlow = ({ path }) => /readSubmissionHeap|journeys|model|Property/.test(path);

export default class extends Sequencer {
  sort(tests) {
    return super.sort(tests).sort((first, second) => isSlow(second) - isSlow(first));
  }
}
