import { styled } from 'pixterm';

const mark = (text: string): string => styled(text, { fg: 'cyan', bold: true, underline: true });

/** What the box can hold, by the name that its picker shows. */
export const PASSAGES = {
  English: [
    `${styled('The lighthouse office', { fg: 'yellow', bold: true })} kept a file on every ship that failed to arrive. Wren had read them all, and ${mark('a style that starts on one line carries on to the next')}, as do the tides.`,
    `${styled('“Difficult waters,”', { fg: 'magenta', italic: true })} said the keeper, “and uncharacteristically well-behaved ghosts.”`,
    '',
    `${styled('Oil', { fg: 'green' })}\t12 flasks`,
    `${styled('Wicks', { fg: 'green' })}\t40 ells`,
    `${styled('Ships', { fg: 'green' })}\t${styled('three', { fg: 'red', strike: true })} none so far`,
  ].join('\n'),
  Mixed: `The sign said ${mark('ברוכים הבאים')} in Hebrew and ${mark('أهلاً وسهلاً')} in Arabic. Click inside either one: the caret follows the letters.\nהמגדלור נבנה בשנת 1869 (ליד Port Wren) ועדיין מאיר את הים.\nتضيء المنارة البحر كل ليلة منذ عام 1869.`,
  Japanese: `${styled('灯台守', { fg: 'yellow', bold: true })}は毎晩、海を見つめていた。「船はまだ来ないのか」と彼はつぶやいた。${mark('霧の向こう')}で、ランプの光がゆっくりと回っている。`,
  Thai: `ผู้ดูแลประภาคารมองออกไปที่ทะเลทุกคืน${mark('เพื่อรอเรือที่ยังไม่กลับมา')}และจุดตะเกียงจนถึงรุ่งเช้า`,
};

/** A greeting in each script: its name, the file of its font, and the text. */
export const GREETINGS = [
  ['Arabic', 'arabic', 'السَّلَامُ عَلَيْكُمْ'],
  ['Hebrew', 'hebrew', 'שָׁלוֹם עוֹלָם'],
  ['Devanagari', 'devanagari', 'नमस्ते दुनिया, हिन्दी'],
  ['Bengali', 'bengali', 'স্বাগতম, বিশ্ব'],
  ['Tamil', 'tamil', 'வணக்கம் உலகம்'],
  ['Khmer', 'khmer', 'សួស្តី\u200bពិភពលោក'],
  ['Myanmar', 'myanmar', 'မင်္ဂလာပါ ကမ္ဘာ'],
  ['Thai', 'thai', 'สวัสดีชาวโลก'],
  ['Hangul', 'cjk', '안녕하세요, 한글'],
  ['Javanese', 'javanese', 'ꦱꦸꦒꦼꦁꦫꦮꦸꦃ'],
  ['Adlam', 'adlam', '𞤀𞤣𞤤𞤢𞤥 𞤆𞤵𞤤𞤢𞤪'],
  ['Latin', 'serif', 'Waffle office, AVATAR'],
] as const;

/** Bashō's frog, to be set in columns. */
export const HAIKU = '「古池や\n\u3000蛙飛び込む\n\u3000\u3000水の音。」';
