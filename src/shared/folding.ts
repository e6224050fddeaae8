const LONG_RUN_OF_MARKS = /[\p{M}\uff9e\uff9f]{32,}/gu;
/** Longer than any name, label, address or search. */
const SHORT = 1000;

/**
 * Unicode normalisation. Its time is quadratic in the marks on one letter, so a run of hundreds, which no
 * writing has, is normalised in sections. A NUL, which no valid text holds, parts them meanwhile.
 */
export function normalised(text: string, form: 'NFC' | 'NFD' | 'NFKD' = 'NFC'): string {
  if (text.length <= SHORT) return text.normalize(form);
  const sectioned = text.replace(LONG_RUN_OF_MARKS, (run) => run.replace(/.{256}/gu, '$&\0'));
  return sectioned.normalize(form).replaceAll('\0', '');
}

/** Text with its case removed, in any script. Going by way of upper case also joins ß with ss, and ς with σ. */
export function caseless(text: string): string {
  return normalised(text.toLowerCase().toUpperCase().toLowerCase().replaceAll('ς', 'σ'));
}

/** Marks that readers treat as accents. Those of Japanese or Devanagari make a different letter, and stay. */
const ACCENTS =
  /[\u0300-\u036f]|[\u0591-\u05c7]|[\u064b-\u065f]|\u0670|[\u1ab0-\u1aff]|[\u1dc0-\u1dff]|[\ufe00-\ufe0f]/g;
/** Letters that Unicode does not split into a base and an accent, and the quotes that phones type. */
const PLAIN: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ħ: 'h',
  æ: 'ae',
  œ: 'oe',
  '’': "'",
  '‘': "'",
  '“': '"',
  '”': '"',
};
const NOT_PLAIN = new RegExp(`[${Object.keys(PLAIN).join('')}]`, 'g');

/** Text as search compares it. Stored with each todo, so changing this takes a migration. */
export function searchable(text: string): string {
  if (/^[ -~\n]*$/.test(text)) return text.toLowerCase();
  const decomposed = normalised(caseless(normalised(text, 'NFKD')), 'NFD');
  return normalised(decomposed.replace(ACCENTS, '').replace(NOT_PLAIN, (letter) => PLAIN[letter] ?? letter));
}

/** Keeps the first spelling of each label. */
export function distinctLabels(labels: string[]): string[] {
  const seen = new Set<string>();
  return labels.filter((label) => !seen.has(caseless(label)) && seen.add(caseless(label)));
}
