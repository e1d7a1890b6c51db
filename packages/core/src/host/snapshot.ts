import { host } from './globals.js';

/** If Node is building a startup snapshot, runs `callback` when it is saved and when it is restored. */
export function acrossSnapshot(callback: () => void): void {
  try {
    // Loading `node:v8` takes as long as a thousand IDs. A build shows in two other ways, and either is
    // enough to ask: V8 leaves `WebAssembly` out of every snapshot, and Node needs a flag.
    if (host.WebAssembly && !/snapshot|sea/.test(`${host.process.execArgv}`)) return;
    const snapshot = host.process.getBuiltinModule('v8').startupSnapshot;
    // The first call keeps random bytes out of the snapshot's file. The second drops any that a
    // later callback drew before the file was written.
    snapshot.addSerializeCallback(callback);
    snapshot.addDeserializeCallback(callback);
  } catch {
    // Only Node has startup snapshots, and it throws unless it is building one.
  }
}
