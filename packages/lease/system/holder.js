// One process of the fault test. It competes for a machine ID, and appends its IDs to a file.
import { openSync, writeSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { drivers } from './drivers.js';

const { module, driver, address, file, options, ...host } = JSON.parse(process.argv[2]);
const EXPECTED = /^(?:LEASE_EXPIRED|LEASE_UNAVAILABLE|CLOCK_BACKWARDS|CLOCK_STALLED)$/;

// The test changes `skew` and `isCutOff` as it goes.
process.on('message', (change) => Object.assign(host, change));
process.on('disconnect', () => process.exit());

const { leaseSnowflake } = await import(module);
const { store } = await drivers[driver](address);
const call =
  (method) =>
  (...args) =>
    host.isCutOff ? Promise.reject(new Error('cut off')) : store[method](...args);
const link = { read: call('read'), swap: call('swap') };

function tolerate(error) {
  if (!EXPECTED.test(error.code)) throw error;
}

let lease;
while (!lease) {
  await sleep(100);
  lease = await leaseSnowflake({
    ...options,
    store: link,
    now: () => Date.now() + host.skew,
  }).catch(tolerate);
}

const output = openSync(file, 'w');
const burst = new BigUint64Array(400);
for (let reportedAt = 0; ; await sleep(1)) {
  let count = 0;
  try {
    for (; count < burst.length; count++) burst[count] = lease.nextId();
  } catch (error) {
    tolerate(error);
  }
  writeSync(output, burst.subarray(0, count));
  if (count > 0 && Date.now() - reportedAt > 20) {
    reportedAt = Date.now();
    process.send({ machineId: lease.machineId, at: reportedAt });
  }
}
