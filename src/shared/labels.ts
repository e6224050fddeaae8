import { caseless } from './folding.js';

/** Labels match whole, whatever their case. Accents count. */
export function includesLabel(labels: string[], name: string): boolean {
  return labels.some((label) => caseless(label) === caseless(name));
}
