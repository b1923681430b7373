// Tables in Markdown, ready for the docs. A row is printed as soon as it is measured.
export function printRow(...cells) {
  console.log(`| ${cells.join(' | ')} |`);
}

export function printHeader(...titles) {
  printRow(...titles);
  printRow(...titles.map(() => '---'));
}

export const percent = (share) => `${(100 * share).toFixed(1)}%`;
