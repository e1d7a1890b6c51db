import { codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import { machineIdFromHostname } from '../src/index.js';

const BEFORE = ['node-', 'gke-pool-2-', 'k8s', 'a_'];

it.each([
  '10-0-1-23',
  '88-99-10-23',
  '088-099-010-023',
  '3-6-1-0',
  '255-255-255-255',
  '9-1-2-3-4',
  '10.0.1.23',
])('rejects a name that ends in %s, whatever comes before it', (address) => {
  for (const word of ['', ...BEFORE])
    for (const domain of ['', '.internal'])
      expect(codeOf(() => machineIdFromHostname(word + address + domain))).toBe('INVALID_OPTION');
});

it.each(['10-0-256-7', '1000-0-1-7', 'a-0-7', 'feed--7'])(
  'takes the ordinal of %s, which is no address',
  (numbers) => {
    for (const word of BEFORE) expect(machineIdFromHostname(word + numbers)).toBe(7);
  },
);
