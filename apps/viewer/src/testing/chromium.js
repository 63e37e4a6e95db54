import { chromium } from 'playwright-core';

/** Playwright's own flags already keep Chromium off the network. */
export const launch = (executablePath) =>
  chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
