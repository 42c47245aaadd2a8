// Unicode's mathematical alphabets, by their names in MathML.

const LATIN = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡϴΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ';
const DIGITS = '0123456789';

/** Where each alphabet's A, Alpha and zero are, and its letters that Unicode had placed elsewhere before. */
const ALPHABETS: Record<string, { latin: number; greek?: number; digits?: number; elsewhere?: string } | undefined> = {
  bold: { latin: 0x1d400, greek: 0x1d6a8, digits: 0x1d7ce },
  italic: { latin: 0x1d434, greek: 0x1d6e2, elsewhere: 'ℎ' },
  'bold-italic': { latin: 0x1d468, greek: 0x1d71c, digits: 0x1d7ce },
  script: { latin: 0x1d49c, elsewhere: 'ℬℰℱℋℐℒℳℛℯℊℴ' },
  'bold-script': { latin: 0x1d4d0 },
  fraktur: { latin: 0x1d504, elsewhere: 'ℭℌℑℜℨ' },
  'double-struck': { latin: 0x1d538, digits: 0x1d7d8, elsewhere: 'ℂℍℕℙℚℝℤ' },
  'bold-fraktur': { latin: 0x1d56c },
  'sans-serif': { latin: 0x1d5a0, digits: 0x1d7e2 },
  'bold-sans-serif': { latin: 0x1d5d4, greek: 0x1d756, digits: 0x1d7ec },
  'sans-serif-italic': { latin: 0x1d608 },
  'sans-serif-bold-italic': { latin: 0x1d63c, greek: 0x1d790 },
  monospace: { latin: 0x1d670, digits: 0x1d7f6 },
};

/** The text in an alphabet, such as ℤ for Z in `double-struck`. A character that the alphabet lacks stays. */
export function inAlphabet(text: string, name: string): string {
  const { latin, greek, digits, elsewhere = '' } = ALPHABETS[name] ?? {};
  const among = (letters: string, first: number | undefined, letter: string): string | undefined =>
    first && letters.includes(letter) ? String.fromCodePoint(first + letters.indexOf(letter)) : undefined;
  return text.replace(
    /./gu,
    (letter) =>
      [...elsewhere].find((special) => special.normalize('NFKC') === letter) ??
      among(LATIN, latin, letter) ??
      among(GREEK, greek, letter) ??
      among(DIGITS, digits, letter) ??
      letter,
  );
}
