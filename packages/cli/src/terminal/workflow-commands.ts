export const IS_GITHUB_ACTIONS = process.env.GITHUB_ACTIONS === 'true';

/**
 * GitHub's runner obeys any line of output that starts with `::` after white space, and `##[` anywhere in a line. Feedback
 * quotes what programs print, so there one character of each is spelled out. In JSON, the spelling keeps its meaning.
 */
export const withoutWorkflowCommands = (text: string): string =>
  IS_GITHUB_ACTIONS ? text.replace(/^([^\S\n]*)::/gm, '$1\\u003a:').replaceAll('##[', '##\\u005b') : text;
