// The built page, from disk and offline, in Chromium. With SCREENSHOTS=folder it saves each view.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { layouts, snowflakeFromTimestamp } from '@ids/snowflake';
import { fromToolbox, launchChromium } from '@ids/testing/toolbox';
import { ulid } from '@ids/ulid';
import { v5 } from '@ids/uuid';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';

const URL_OF_PAGE = new URL('../dist/index.html', import.meta.url).href;
const PSQL = readFileSync(new URL('../../inspect/test/shells/psql.txt', import.meta.url), 'utf8');
const LINK =
  'https://app.example.com/docs/V1StGXR8_Z5jdHi6B-myT/versions/2?order=175928847299117063';
let browser;

beforeAll(async () => {
  browser = await launchChromium();
});
afterAll(() => browser?.close());

async function open(settings) {
  const page = await browser.newPage({
    offline: true,
    timezoneId: 'Asia/Tokyo',
    locale: 'en-GB',
    permissions: ['clipboard-read', 'clipboard-write'],
    ...settings,
  });
  onTestFinished(() => page.close());
  page.setDefaultTimeout(60_000);
  const noise = [];
  page.on('request', (request) => request.url() !== URL_OF_PAGE && noise.push(request.url()));
  page
    .on('console', (message) => noise.push(message.text()))
    .on('pageerror', (error) => noise.push(error));
  await page.goto(URL_OF_PAGE);
  const panel = page.getByRole('tabpanel');
  const press = (name, role = 'button') => page.getByRole(role, { name, exact: true }).click();
  const field = (label) => panel.getByLabel(label, { exact: true });
  async function paste(text) {
    await page.evaluate((all) => navigator.clipboard.writeText(all), text);
    await field('IDs').press('Control+a');
    await field('IDs').press('Control+v');
  }
  return { page, panel, noise, press, field, paste };
}

/** Counts the times of collapsed readings that hang out of their line. */
const OVERFLOWING_TIMES = `[...document.querySelectorAll('summary .when')].filter((time) =>
  time.getBoundingClientRect().bottom > time.parentNode.getBoundingClientRect().bottom + 1).length`;

describe.each([
  ['light', 900],
  ['dark', 900],
  ['light', 360],
  ['dark', 360],
])('in %s at %i px', (colorScheme, width) => {
  it('passes axe-core in every view, and fits its width', async () => {
    const { page, panel, press, field, noise } = await open({
      colorScheme,
      viewport: { width, height: 700 },
    });
    await page.evaluate(fromToolbox('axe-core').source);
    const views = {
      empty: async () => {},
      uuid: () => press('UUID'),
      snowflake: () => press('Snowflake').then(() => panel.locator('summary').last().click()),
      list: () => press('A list').then(() => panel.getByText('Timeline').waitFor()),
      row: () => panel.getByRole('button', { name: /✕/ }).click(),
      log: () => press('A log').then(() => press('01ARZ3NDEKTSV4RRFFQ69G5FAV')),
      filtered: () => press('Only lines with IDs'),
      snowflakes: () => field('IDs').fill('paid 175928847299117063\n\n  at worker 2'),
      link: () => field('IDs').fill(LINK),
      table: () =>
        field('IDs')
          .fill(PSQL)
          .then(() => panel.getByText('Timeline').waitFor()),
      generate: () => press('Generate', 'tab'),
      size: () => press('Size', 'tab'),
      problem: () => field('Length').fill('x'),
    };
    for (const [name, show] of Object.entries(views)) {
      await show();
      const { violations } = await page.evaluate('axe.run()');
      expect(violations.map(({ id, nodes }) => `${name}: ${id}: ${nodes[0].html}`)).toEqual([]);
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
      expect(await page.evaluate(OVERFLOWING_TIMES)).toBe(0);
      if (process.env.SCREENSHOTS)
        await page.screenshot({
          path: join(process.env.SCREENSHOTS, `${name}-${colorScheme}-${width}.png`),
          fullPage: true,
        });
    }
    expect(noise).toEqual([]);
  });
});

it('reads an ID, shows its time three ways, and copies a form, by keyboard alone', async () => {
  const { page, panel } = await open();
  for (const key of ['Tab', 'ArrowLeft', 'ArrowRight', 'Tab']) await page.keyboard.press(key);
  await page.keyboard.type('01ARZ3NDEKTSV4RRFFQ69G5FAV');
  expect(await panel.locator('.map span').allTextContents()).toEqual([
    '01ARZ3NDEK',
    'TSV4RRFFQ69G5FAV',
  ]);
  expect(await panel.locator('.facts dd').allTextContents()).toEqual([
    '2016-07-30 23:54:10.259',
    expect.stringMatching(/31 Jul 2016.*08:54:10/),
    expect.stringMatching(/^\d+ years ago$/),
  ]);
  for (let i = 0; i < 7; i++) await page.keyboard.press('Tab');
  await page.keyboard.press('Enter');
  await panel.getByText('Copied').waitFor();
  expect(await page.evaluate('navigator.clipboard.readText()')).toBe(
    '01563e3a-b5d3-d676-4c61-efb99302bd5b',
  );
});

it('keeps what is pasted as text, stores none of it, and can make no request', async () => {
  const { page, panel, paste, noise, field } = await open();
  await paste('<img src=x onerror=alert(1)>\n01ARZ3NDEKTSV4RRFFQ69G5FAV');
  expect(await panel.locator('.bad code').textContent()).toBe('<img src=x onerror=alert(1)>');
  expect(
    await page.evaluate(
      '[document.images.length, localStorage.length, sessionStorage.length, document.cookie, location.href]',
    ),
  ).toEqual([0, 0, 0, '', URL_OF_PAGE]);
  expect(noise).toEqual([]);
  const refused = `new Promise((resolve) => { onsecuritypolicyviolation = (event) => resolve(event.effectiveDirective); fetch('data:,').catch(() => {}); })`;
  expect(await page.evaluate(refused)).toBe('connect-src');
  await page.reload();
  expect(await field('IDs').inputValue()).toBe('');
});

it('marks each ID of a pasted log, keeps the rest as text, and inspects one on a click', async () => {
  const { page, panel, paste, press, noise } = await open();
  const ids = ['01ARZ3NDEKTSV4RRFFQ69G5FAV', '507f1f77bcf86cd799439011'];
  const lines = [`<img src=x onerror=alert(1)> next=%2F${ids[0]}&b=<b>${ids[1]}</b>`, 'no ID here'];
  await paste(lines.join('\n'));
  expect([
    await panel.getByRole('status').textContent(),
    await panel.locator('.log code').allTextContents(),
    await panel.locator('.log button').allTextContents(),
    await page.locator('img, .log b').count(),
  ]).toEqual([expect.stringContaining('2 IDs in 2 lines'), lines, ids, 0]);
  await press(ids[1]);
  expect([await panel.locator('.log h3').first().textContent(), noise]).toEqual(['ObjectId', []]);
});

it('knows a log whose first ID comes late, filters its lines, and switches to a list and back', async () => {
  const { panel, paste, press, noise } = await open();
  const quiet = Array.from({ length: 300 }, (_, i) => `10:00:00 starting worker ${i}`);
  const late = '10:00:01 paid order=01ARZ3NDEKTSV4RRFFQ69G5FAV';
  const shown = () => panel.locator('.log code').allTextContents();
  await paste([...quiet, late].join('\n'));
  await panel.getByText('1 ID in 301 lines').waitFor();
  expect([await shown(), await panel.locator('.log .number').allTextContents()]).toEqual([
    [late],
    ['301'],
  ]);
  await press('Only lines with IDs');
  expect(await shown()).toEqual(quiet.slice(0, 200));
  await press('List');
  await panel.getByText('301 lines: 0 with a time, 301 bad.').waitFor();
  await press('Log');
  expect(await shown()).toEqual([late]);
  await press('Only lines with IDs');
  await paste([...quiet, 'done', late].join('\n'));
  await panel.getByText('1 ID in 302 lines').waitFor();
  expect(await shown()).toEqual([late]);
  await press('A list');
  await panel.getByText('Timeline').waitFor();
  expect(noise).toEqual([]);
});

it('draws few rows of 10,000 IDs, finds the bad ones, and sends over 100,000 to the CLI', async () => {
  const { panel, paste, press } = await open();
  const lines = Array.from({ length: 10_000 }, (_, i) =>
    i === 9000 ? 'no ID' : ulid(1.7e12 + i * i),
  );
  await paste(lines.join('\n'));
  await panel.getByText('10,000 lines: 9,999 with a time, 1 bad.').waitFor();
  expect([
    await panel.locator('.rows > li').count(),
    await panel.locator('.timeline rect').count(),
  ]).toEqual([50, 64]);
  await press('Only bad lines');
  expect(await panel.locator('.rows .number').allTextContents()).toEqual(['9001']);
  await paste(`${lines[0]}\n`.repeat(100_001));
  expect(await panel.getByRole('alert').textContent()).toContain('ids inspect');
  expect(await panel.locator('.rows').count()).toBe(0);
});

it("reads psql's table, lets the user pick a column, and says which piece of a link it read", async () => {
  const { panel, paste, field } = await open();
  await paste(PSQL);
  await panel.getByText('UUID version 7. 4 lines: 4 with a time, 0 bad.').waitFor();
  await field('Column').selectOption('owner');
  await panel.getByText('ULID. 3 lines: 3 with a time, 0 bad.').waitFor();
  await paste(LINK);
  expect(await panel.locator('.piece code').allTextContents()).toEqual([
    'V1StGXR8_Z5jdHi6B-myT',
    '175928847299117063',
    '2',
  ]);
  await paste(Array.from({ length: 700 }, () => ulid()).join(' '));
  await panel.getByRole('button', { name: 'Mark more of the other 200' }).click();
  expect(await panel.locator('.mark').count()).toBe(700);
});

it('generates with options, and sizes an ID', async () => {
  const { panel, press, field } = await open();
  await press('Generate', 'tab');
  await field('Format').selectOption('TypeID');
  await field('Prefix').fill('order');
  expect(await panel.locator('pre').allTextContents()).toEqual([
    expect.stringMatching(/^(?:order_\w{26}\n?){5}$/),
    expect.stringContaining("typeid('order')"),
  ]);
  await field('Prefix').fill('Order');
  expect(await panel.getByRole('alert').textContent()).toContain('prefix must be');
  await press('Size', 'tab');
  await field('Length').fill('21');
  expect(await panel.locator('dd').allTextContents()).toEqual([
    '126.0 bits',
    '1 in 2.2e24',
    '1.3e18',
    '149 billion years',
  ]);
  expect(await panel.locator('polyline').count()).toBe(5);
});

it('reads a list as one column, and flags the lines of another length', async () => {
  const { panel, paste } = await open();
  const [first, second, last] = [0, 1, 47.5].map((hours) => ulid(1.7e12 + hours * 3_600_000));
  await paste(['undefined', first, `${second}0`, '', second.slice(0, 21), second, last].join('\n'));
  await panel.getByText('ULID. 6 lines: 3 with a time, 3 bad.').waitFor();
  expect(await panel.locator('.bad .number').allTextContents()).toEqual(['1', '3', '5']);
  expect(await panel.locator('.timeline .quiet').textContent()).toContain('1 day 23 hours');
});

it('keeps a long list a list when one line has an ID among other text', async () => {
  const { panel, paste } = await open();
  const ids = Array.from({ length: 3000 }, (_, i) => v5(`${i}`, v5.DNS));
  await paste(ids.with(2, `${ids[2]} (deleted)`).join('\n'));
  await panel.getByText('UUID version 5. 3,000 lines: 0 with a time, 1 bad.').waitFor();
  expect(await panel.locator('.timeline').count()).toBe(0);
});

it('uses one Snowflake layout for a list, and names the others that fit', async () => {
  const { panel, paste } = await open();
  const times = [Date.UTC(2016, 0), Date.now() - 2 * 86_400_000];
  await paste(times.map((time) => snowflakeFromTimestamp(time, 1, 1, layouts.twitter)).join('\n'));
  await panel.getByText(/Other layouts fit too.*instagram/).waitFor();
  expect(await panel.locator('.ends span').first().textContent()).toBe('2016-01-01 00:00:00.000');
  await paste([1, 2, 3, 4, 5].map((i) => `12351990398977${i}0000`).join('\n'));
  await panel.getByText('A spreadsheet has rounded these IDs').waitFor();
});

it('keeps the blank lines and indentation of a log, and finds its Snowflakes on request', async () => {
  const { panel, paste, press } = await open();
  const lines = ['paid order 175928847299117063', '', '    at worker 2'];
  await paste(`${lines.join('\n')}\n`);
  await panel.getByText('0 IDs in 3 lines').waitFor();
  await panel.getByText('1 number may be a Snowflake').waitFor();
  expect(await panel.locator('.log code').allTextContents()).toEqual(lines);
  await press('Find Snowflakes');
  await press('175928847299117063');
  expect(await panel.locator('.log h3').first().textContent()).toContain('Snowflake');
});

it.each([
  ['list', '', 50],
  ['log', 'saw ', 200],
])(
  'moves the focus to the first new row of a %s after the last "Show more"',
  async (_, lead, pageSize) => {
    const { page, panel, paste } = await open();
    const ids = Array.from({ length: 5 * pageSize + 3 }, () => ulid());
    await paste(ids.map((id) => lead + id).join('\n'));
    await panel.getByRole('button', { name: /Show more/ }).press('Enter');
    await panel.getByText('Show more of the other 3').waitFor();
    await page.keyboard.press('Enter');
    await panel.locator('ol').getByText(ids.at(-1)).waitFor();
    expect(await panel.locator('li:focus').textContent()).toContain(ids.at(-3));
  },
);

it('keeps the generated IDs across tabs, and says that an opaque ID needs IDS_SECRET', async () => {
  const { panel, press, field } = await open();
  const shown = () => panel.locator('pre').first().textContent();
  await press('Generate', 'tab');
  const before = await shown();
  await press('Size', 'tab');
  await press('Generate', 'tab');
  expect(await shown()).toBe(before);
  await press('Generate again');
  expect(await shown()).not.toBe(before);
  await field('Format').selectOption('Opaque ID');
  expect(await panel.locator('pre').last().textContent()).toMatch(/\/\/ .*set .*IDS_SECRET/);
});

it('shows the length that a risk needs, and rejects a decimal comma', async () => {
  const { panel, press, field } = await open();
  await press('Size', 'tab');
  // 87.66 million IDs make 3.84e15 pairs. At 1 in 1e12 that is 91.6 bits, or 16 symbols of 6 bits.
  await field('Risk, 1 in').fill('1e12');
  expect(await panel.locator('.answer').textContent()).toMatch(/^16 characters .* 91\.6 bits/);
  expect(await panel.locator('pre').textContent()).toContain('nanoid(16)');
  await field('Length').fill('1');
  expect(await panel.locator('.answer').textContent()).toMatch(/^1 character .* or 16 characters/);
  await field('Rate').fill('0,001');
  expect(await panel.getByRole('alert').textContent()).toContain('0.001');
});
