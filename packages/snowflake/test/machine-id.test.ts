import { codeOf } from '@ids/testing';
import { expect, it } from 'vitest';
import { machineIdFromHostname } from '../src/index.js';

const BEFORE = ['node-', 'gke-pool-2-', 'k8s', 'a_'];

it.each([
  '10-0-1-23',
  '10-255-255-255',
  '172-16-0-1',
  '172-31-9-9',
  '192-168-0-1',
  '100-64-0-1',
  '100-127-3-4',
])('rejects a name that ends in %s, whatever stands before it', (address) => {
  for (const word of BEFORE)
    expect(codeOf(() => machineIdFromHostname(`${word}${address}.internal`))).toBe(
      'INVALID_OPTION',
    );
});

it.each([
  '3-6-1-7',
  '110-0-1-7',
  '10-0-256-7',
  '172-15-0-7',
  '172-32-0-7',
  '192-169-0-7',
  '100-63-0-7',
  '100-128-0-7',
  '10-0-7',
])('takes the ordinal after %s, which is no private address', (numbers) => {
  for (const word of BEFORE) expect(machineIdFromHostname(word + numbers)).toBe(7);
});
