/** Players' text, made unable to move the cursor, recolour a terminal or reverse the line it is on. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]|\p{Bidi_Control}/gu, '\uFFFD');
}
