import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decode } from './decode.js';

const each = (encoding: string, texts: string) =>
  texts.split('|').map((text) => [encoding, `title\n${text.trim()}\n`] as const);

describe('text that is not Unicode', () => {
  it.each([
    ...each('shift_jis', '買物|会議,true|牛乳を買う|メール|電話する|掃除|Call 田中|ゴミ出し|宿題|請求書'),
    ...each('windows-1251', 'Купить хлеб|чай|Дом|Купити молоко|Еда и сон'),
    ...each(
      'windows-1250',
      `Zapłacić rachunek|Umyć okna|Książka|Łódź|Wynieść śmieci|Dzień dobry|Zrobić zakupy|Spotkać się|Zadzwoń do mamy
      |Koupit čaj|Připravit oběd|Zavolat lékaři|Jít domů|Udělat úkol|Vyčistit auto|Kúpiť mlieko|Zaplatiť účet|Platiti račun|Kupiti voće
      |Időpont kérése|Fűnyírás a mezőn|Cumpără pâine şi lapte`,
    ),
    ...each('windows-1254', 'Alışveriş yap|Faturayı öde'),
    ...each('gbk', '买牛奶'),
    ...each('euc-kr', '우유 사기'),
  ])('in %s, like %j, is refused until that is named', (encoding, text) => {
    const bytes = iconv.encode(text, encoding);
    expect(() => decode(bytes)).toThrow(
      expect.objectContaining({
        errors: [{ field: 'encoding', message: expect.stringMatching(/^Line 2: .*set encoding/) }],
      }),
    );
    expect(decode(bytes, encoding)).toBe(text);
  });

  it.each(
    each(
      'windows-1252',
      `Crème brûlée à l’été, où ça ? Œufs, cœur, sœur, œil, ère, siècle, règle, bibliothèque, fenêtre, mètre
      |« Été » – déjà vu… Noël, maïs, août|Größe, Müll, „Übung“, 5 m³, 3 cm³/s, 20 °C, § 3, ½ l, 2‰|¿Qué año? ¡Sí! Niño, 1ºA, nº5, 2ª, pingüino, Muñoz
      |Ação, põe, lições, irmã, você, três, às, avô|È così, più, lunedì, caffè, perché, città|Købe æbler, smør, øl, tøj, træ, blå, køer, søge, prøve, pære
      |Köpa mjölk, återvinning, päivää, hääyö|Það, þú, góður, ýta, sjá|Één idee, coördinatie, financiën|“I’m here” – it’s £5, ¥100, €3 • Zoë™ ©|“A” ‘b’ 10×2, £tbc, ¾cup|Õun, sõber, tänav|poème, Ève, bêbado, menù`,
    ),
  )('in %s, like %j, is read as that', (encoding, text) => {
    expect(decode(iconv.encode(text, encoding))).toBe(text);
  });

  it('goes by any label of its encoding, unless it has a byte-order mark', () => {
    for (const label of ['SJIS', 'windows-31j', 'cp932'])
      expect(decode(Buffer.from('9483', 'hex'), label)).toBe('買');
    expect(decode(Buffer.from([0x80]), 'latin1')).toBe('€');
    expect(decode(Buffer.from('\ufeffé'), 'shift_jis')).toBe('é');
  });

  it('is refused for a label that is none, or that it does not fit', () => {
    expect(() => decode(Buffer.from('a'), 'base64')).toThrow('encoding must name a character set');
    expect(() => decode(Buffer.from('a\n\xe9 ', 'latin1'), 'utf-8')).toThrow(
      'Line 2: the text is not in the encoding "utf-8"',
    );
  });
});
