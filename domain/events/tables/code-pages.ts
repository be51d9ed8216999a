import { quote } from '../../kernel/errors.ts';
import { ambiguous, setting, unreadable } from './refusals.ts';

const CODE_PAGES = ['windows-1252', 'windows-1250'] as const;
export type CodePage = (typeof CODE_PAGES)[number];

/** A word with a byte above 127, as each code page reads it. */
export interface Word {
  readonly line: number;
  readonly readings: Readonly<Record<CodePage, string>>;
}

/** What no Latin script has: an unassigned byte, a symbol or loose accent inside a word, a long run of accents. */
const NEVER = [
  /\uFFFD|[¹²³¼½¾¿¡£¥¯¨¸¤¦¬±×÷¶ˇ˘˙˛˝ƒˆ˜†‡‰]\p{L}(?<!^[¿¡]\p{L})|\p{L}[¹¿¥£¯ˇ˘˙˛˝]|[^\0-\x7F]{5}/u,
  // Cyrillic or Greek, whose letters never turn into the ł and ż of "żółć".
  /^(?!.*[łż])[\u00C0-\u017F]{4}$/iu,
];

/** Spellings that the languages of a code page lack, and that the other page's words turn into. */
const FOREIGN: Readonly<Record<CodePage, readonly RegExp[]>> = {
  'windows-1252': [
    /ñ(?![aeiouáéíóú])|ñ\p{L}*ê|œ(?![ui]|$)(?<!^œ)|œæ|æ$(?<=[aeiou]æ)|ì\p{L}|Ÿ\p{Ll}|\p{Ll}Ÿ/u,
    // zł, Michał; but not m³.
    /\p{L}³(?<!^(?:[cdkmn]?m|ft|in|yd)³)/iu,
    // Częstochowa, Wałęsa.
    /(?:[cdrs]z|w)\p{L}*ê|ê\p{L}*(?:[cdrs]z|w|k)/iu,
    // Kč, Černý, Hlaváček.
    /^kè$|è[aeiouáíý]|[áí]è/iu,
    // Dvořák, Jiří, Kovář.
    /ø[áíýì]|[áíý]ø|^pø[ei]/iu,
  ],
  'windows-1250': [
    /ń[aeou]|ăo|ç[őă]|(?:^|[aeiouy])[ŕĺ]|[ŕĺ](?:$|[aeiouy])|ęt[ers]|Ł\d|^ů|[aeiou]ů|^[cdkm]?mł$/iu,
    // Crème, Hélène, Molière, Hermès; but not krčme.
    /(?<![aeiouyáéíý]|^kr)č(?:[dglmrsvz]|qu|[btv]r)es?$|ičres?$|[cgls]čnes?$|\p{L}čs$|ffč$/iu,
    // Søren, Bjørn, Tromsø; but not hřbitov.
    /(?:^|[b-df-hj-np-tv])ř[b-df-hj-np-tv](?<!hř[bm]|[hkt]řt)|[gjlnrs]ř$/iu,
  ],
};

const isOdd = ({ readings }: Word, page: CodePage) =>
  [...NEVER, ...FOREIGN[page]].some((spelling) => spelling.test(readings[page]));

/**
 * Nothing in a file says which code page it is in, and letter frequencies say little about a list of names.
 * So a page is chosen only when the other one spells the words as no language does.
 */
export function chooseCodePage(words: readonly Word[]): CodePage {
  const [best, other] = CODE_PAGES.map((page) => ({ page, odd: words.filter((word) => isOdd(word, page)) })).sort(
    (left, right) => left.odd.length - right.odd.length,
  );
  const [odd] = best?.odd ?? [];
  if (odd && (best?.odd.length ?? 0) * 4 > words.length) {
    throw unreadable(
      `Line ${odd.line} is not text in UTF-8, Windows-1252 or Windows-1250. Save the file as UTF-8, or name its encoding, as in ${setting('encoding', 'windows-1251')}.`,
      odd.line,
    );
  }
  if (best && other && other.odd.length > best.odd.length * 4) return best.page;
  const disputed = words.find(({ readings }) => readings['windows-1250'] !== readings['windows-1252']);
  if (!disputed) return 'windows-1252';
  const readings = CODE_PAGES.map((page) => `${quote(disputed.readings[page])} in ${page}`).join(' and ');
  throw ambiguous([{ option: 'encoding', choices: CODE_PAGES, detail: `Line ${disputed.line} reads ${readings}.` }]);
}
