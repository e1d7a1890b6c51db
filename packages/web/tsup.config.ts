import { createHash } from 'node:crypto';
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { packageConfig } from '@ids/config/tsup';

function takeBuilt(file: string): string {
  const text = readFileSync(`dist/${file}`, 'utf8');
  rmSync(`dist/${file}`);
  return text;
}

/** Puts the script, the styles and the licences into the one page, whose policy allows just those. */
async function assemble(): Promise<void> {
  const script = takeBuilt('main.global.js');
  const style = takeBuilt('main.css');
  const allow = (text: string): string =>
    `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
  const parts: Record<string, string> = {
    POLICY: `default-src 'none'; script-src ${allow(script)}; style-src ${allow(style)}; base-uri 'none'; form-action 'none'`,
    STYLE: `<style>${style}</style>`,
    SCRIPT: `<script>${script}</script>\n<!--\n${takeBuilt('THIRD-PARTY-NOTICES.txt').replace(/-{2,}/g, '=')}-->`,
  };
  const page = readFileSync('src/page.html', 'utf8').replace(
    /POLICY|<!-- (STYLE|SCRIPT) -->/g,
    (all, name) => parts[name ?? all],
  );
  writeFileSync('dist/index.html', page);
}

export default packageConfig({
  entry: ['src/main.tsx'],
  format: ['iife'],
  platform: 'browser',
  dts: false,
  minify: true,
  treeshake: false,
  plugins: [],
  onSuccess: assemble,
});
