/**
 * Numbers, words and single marks, without the white space between them. Two outputs with the same tokens differ only
 * in spacing, as `a=1` and `a = 1` do. `12 3` and `1 23` do not.
 */
export const tokensOf = (text: string): string[] =>
  text.match(/(?<!\d)-\d+(?:\.\d+)?|\d+(?:\.\d+)?|\p{L}+|\S/gu) ?? [];
