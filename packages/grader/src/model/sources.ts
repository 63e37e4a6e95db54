/** Source code as text, by its path. Lines end in a linefeed alone. */
export type Sources = Readonly<Record<string, string>>;
