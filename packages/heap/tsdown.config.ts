import { defineConfig } from 'tsdown';

export default defineConfig({
  entry: ['src/index.ts', 'src/reference/index.ts'],
  platform: 'neutral',
  fixedExtension: false,
  dts: true,
});
