/** What a students' bundle holds beside the assignment's own parts, by path from its top folder. */
export const BUNDLE = {
  /** The script that students run. */
  command: 'check',
  /** The folder of the program that the script starts. It also has a copy of starter/, since students edit the other. */
  checker: '.mm',
};
