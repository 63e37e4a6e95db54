export type { LayoutBlock, QuoteDbOptions } from './database/database.ts';
export { QuoteDb } from './database/quote-db.ts';
export type { Quotation } from './database/quote-list.ts';
export { QuoteDbError, type QuoteDbErrorKind } from './errors.ts';
export { runScript, type ScriptResult, type ScriptStep, stepScript } from './script/run.ts';
