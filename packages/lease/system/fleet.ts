import { fork } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { scratchFolder, until } from '@ids/testing/loopback';

export const TTL = 800;
export const SKEW = 2 * TTL;
const SIZE = 8;
const MACHINE_IDS = [0, 1, 2];

/** Eight processes that compete for three machine IDs, with clocks true, fast and slow. */
export function startFleet({ module, driverNames, address }) {
  const folder = scratchFolder('fleet');
  const members = new Set();
  const crashes = [];
  let started = 0;

  function add() {
    const serial = started++;
    const setup = {
      module,
      address,
      driver: driverNames[serial % driverNames.length],
      file: join(folder, String(serial)),
      skew: [0, SKEW, -SKEW][serial % 3],
      options: {
        ttlMs: TTL,
        machineIds: [0, 2],
        clockMoveBackAction: serial % 4 < 2 ? 'throw' : 'borrow',
      },
    };
    const child = fork(new URL('./holder.js', import.meta.url), [JSON.stringify(setup)], {
      execArgv: [],
    });
    const member = { child, skew: setup.skew, at: 0 };
    child.on('message', (report) => Object.assign(member, report));
    child.on('exit', (code, signal) => signal === 'SIGKILL' || crashes.push(code ?? signal));
    members.add(member);
  }

  async function remove(member) {
    members.delete(member);
    if (member.child.kill('SIGKILL')) await once(member.child, 'exit');
  }

  const files = () => readdirSync(folder).map((name) => join(folder, name));
  for (let i = 0; i < SIZE; i++) add();

  return {
    crashes,
    /** Waits until each machine ID has made IDs since this call, and gives who made them. */
    generating(what, except) {
      const since = Date.now();
      return until(`all three machine IDs to generate ${what}`, () => {
        const active = [...members].filter((member) => member.at > since && member !== except);
        const holders = MACHINE_IDS.map((id) => active.find(({ machineId }) => machineId === id));
        return holders.every(Boolean) && holders;
      });
    },
    async replace(member) {
      await remove(member);
      add();
    },
    count: () => files().reduce((sum, file) => sum + statSync(file).size / 8, 0),
    /** Ends every process, and counts the IDs and the repeats among them. */
    async stop() {
      await Promise.all([...members].map(remove));
      // A process killed in the middle of a write leaves part of an ID.
      const parts = files()
        .map((file) => readFileSync(file))
        .map((bytes) => bytes.subarray(0, bytes.length - (bytes.length % 8)));
      rmSync(folder, { recursive: true });
      const ids = new BigUint64Array(new Uint8Array(Buffer.concat(parts)).buffer).sort();
      let repeats = 0;
      for (let i = 1; i < ids.length; i++) if (ids[i] === ids[i - 1]) repeats++;
      return { ids: ids.length, repeats, makers: parts.filter(({ length }) => length > 0).length };
    },
  };
}
