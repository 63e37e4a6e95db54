/** For messages that quote an argument, which may be a queue's URL in the wrong place. */
export const withoutPasswords = (text: string): string => text.replace(/(rediss?:\/+).*@/gi, '$1***@');
