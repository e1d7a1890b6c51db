// A smoke test of the built page in Debian's Firefox. Playwright cannot drive a stock Firefox ESR.
import { systemProgram } from '@ids/testing/toolbox';
import { launch } from 'puppeteer-core';
import { expect, it, onTestFinished } from 'vitest';

it('inspects, generates and sizes IDs in Firefox', async () => {
  const browser = await launch({
    browser: 'firefox',
    executablePath: systemProgram('firefox-esr', 'firefox-esr'),
  });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error));
  await page.goto(new URL('../dist/index.html', import.meta.url).href);
  async function textOf(selector) {
    const element = await page.waitForSelector(`[role=tabpanel]:not([hidden]) ${selector}`);
    return element.evaluate(({ textContent }) => textContent);
  }

  await page.type('textarea', '01ARZ3NDEKTSV4RRFFQ69G5FAV');
  expect(await textOf('.facts dd')).toBe('2016-07-30 23:54:10.259');
  await page.type('textarea', '\n01ARZ3NDEKTSV4RRFFQ69G5FAW\n!');
  expect(await textOf('.bad:nth-child(3) code')).toBe('!');
  await page.click('#tab-1');
  expect(await textOf('pre')).toMatch(/^(?:[\da-f-]{36}\n?){5}$/);
  await page.click('#tab-2');
  expect(await textOf('.answer strong')).toBe('12 characters');
  // The page's content security policy must have allowed its styles.
  expect(await page.evaluate('getComputedStyle(document.body).maxWidth')).toBe('896px');
  expect(errors).toEqual([]);
});
