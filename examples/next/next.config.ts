import type { NextConfig } from 'next';

export default {
  // Next.js would take the repository around this folder for the app's root, because that has a lockfile too.
  turbopack: { root: import.meta.dirname },
  agentRules: false,
} satisfies NextConfig;
