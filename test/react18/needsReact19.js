/** The tests that cannot pass on React 18. Each pattern is matched against a test's full name. */
export const NEEDS_REACT_19 = [
  { name: /\bActivity\b/, reason: 'Activity came with React 19.2.' },
  { name: /^with useOptimistic,/, reason: 'useOptimistic came with React 19.' },
  { name: /\bwith useActionState,/, reason: 'useActionState came with React 19.' },
  { name: /hands a ref to a function that takes it as a prop$/, reason: 'A ref is no prop before React 19.' },
  {
    name: /^compiled by \w+, standard.* (a ref gets the instance|on the instance that React kept)/,
    reason: 'A standard decorator must return a function, and only React 19 hands a function its ref.',
  },
];
