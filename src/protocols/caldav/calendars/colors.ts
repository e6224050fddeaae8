/** CSS's first named colors. Clients take only hexadecimal ones. */
const NAMED = new Map(
  Object.entries({
    aqua: '00ffff',
    black: '000000',
    blue: '0000ff',
    fuchsia: 'ff00ff',
    gray: '808080',
    green: '008000',
    lime: '00ff00',
    maroon: '800000',
    navy: '000080',
    olive: '808000',
    orange: 'ffa500',
    purple: '800080',
    red: 'ff0000',
    silver: 'c0c0c0',
    teal: '008080',
    white: 'ffffff',
    yellow: 'ffff00',
  }),
);

export function toHexColor(color: string | null): string | undefined {
  if (color?.startsWith('#')) return color.length > 5 ? color : color.replace(/\w/g, '$&$&');
  const hex = NAMED.get(color?.toLowerCase() ?? '');
  return hex && `#${hex}`;
}
