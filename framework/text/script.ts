// ISO 15924 codes, the commonest first. A script that is not listed is left for the shaper to recognise.
const CODES = `Latn Hani Cyrl Arab Hira Kana Hang Deva Grek Hebr Thai Beng Taml Telu Gujr Guru Knda Mlym Orya Sinh
Khmr Laoo Mymr Tibt Armn Geor Ethi Mong Syrc Thaa Nkoo Bopo Adlm Ahom Armi Avst Bali Bamu Bass Batk Bhks Brah
Bugi Buhd Cakm Cans Cham Cher Chrs Copt Cprt Diak Dogr Dupl Egyp Elym Glag Gong Gonm Goth Gran Hano Hatr Hmng
Hmnp Hung Java Kali Kawi Khar Khoj Kits Kthi Lana Lepc Limb Lisu Lydi Mahj Maka Mand Mani Marc Medf Mend Merc
Mero Modi Mtei Mult Nagm Nand Narb Nbat Newa Ogam Olck Orkh Ougr Palm Phag Phli Phlp Phnx Plrd Prti Rjng Rohg
Runr Samr Sarb Saur Shrd Sidd Sind Sogd Sogo Soyo Sund Sylo Tagb Takr Tale Talu Tavt Tfng Tglg Tirh Vaii Wcho
Yezi Yiii Zanb`;
const UNLISTED = 'other';
const NEUTRAL = /[\p{sc=Common}\p{sc=Inherited}\p{Co}\p{Cn}\p{Cs}]/u;

const patterns = new Map<string, RegExp>();
const known = new Map<number, string | undefined>();
const MOST_KNOWN = 65_536;

function isIn(script: string, char: string): boolean {
  const pattern = patterns.get(script) ?? new RegExp(`\\p{sc=${script}}`, 'u');
  patterns.set(script, pattern);
  return pattern.test(char);
}

/** A name for a code point's script, or nothing for what all scripts share, such as spaces and digits. */
export function scriptOf(codePoint: number): string | undefined {
  if (!known.has(codePoint)) {
    const char = String.fromCodePoint(codePoint);
    if (known.size >= MOST_KNOWN) known.clear();
    known.set(
      codePoint,
      NEUTRAL.test(char) ? undefined : (CODES.split(/\s/).find((script) => isIn(script, char)) ?? UNLISTED),
    );
  }
  return known.get(codePoint);
}
