declare module '*.c' {
  const text: string;
  export default text;
}

declare module '*.py' {
  const text: string;
  export default text;
}

declare module '*.java' {
  const text: string;
  export default text;
}
