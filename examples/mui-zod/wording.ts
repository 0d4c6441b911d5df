import { textOf } from '../common/values';
import { regions } from './schema';

const labels: Record<string, string> = {
  name: 'the project name',
  region: 'the data region',
  platforms: 'the platforms',
  weeklyReport: 'the weekly report',
};
const regionNames: Record<string, string> = regions;

export const labelOf = (keypath: string) => labels[keypath];

export const show = (value: unknown, keypath: string) =>
  (keypath === 'region' && regionNames[String(value)]) || textOf(value);
