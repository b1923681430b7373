import iconv from 'iconv-lite';
import { guessCodePage } from './code-page';

describe('the guess at a code page', () => {
  it.each([
    ['gbk', ['张伟']],
    ['gbk', ['张伟', '王芳']],
    ['gbk', ['通义千问', '文心一言', '李娜']],
    ['big5', ['我們在這個問題上的看法是一樣的，他說今天天氣很好。']],
    ['shift_jis', ['田中', '佐藤', 'さくら', 'タロウ', '鈴木']],
    ['euc-kr', ['김민수', '이영희', '박철수', '최지우']],
    ['windows-1251', ['Иван', 'Ольга', 'Сергей', 'Наташа', 'Дмитрий']],
    ['windows-1253', ['Γιώργος', 'Μαρία']],
    ['windows-1252', ['José']],
    ['windows-1252', ['Größe', 'Ação', 'Hyvää']],
    ['windows-1252', ['« été »', 'l’école — “très”']],
  ])('reads %s with %j among English words', (encoding, names) => {
    for (const times of [1, 20]) {
      const rows = names.map((name) => `${name},gpt-4,model_a\n`);
      const text = `model_a,model_b,winner\n${rows.join('').repeat(times)}`;
      const bytes = iconv.encode(text, encoding);
      expect(iconv.decode(bytes, guessCodePage(bytes))).toBe(text);
    }
  });
});
