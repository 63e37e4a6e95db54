export { printQuoteDb as run } from '../../terminal/print-quotedb.ts';
