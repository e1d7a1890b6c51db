import { host } from './globals.js';

/** If Node is building a startup snapshot, has `callback` run on both sides of it. */
export function acrossSnapshot(callback: () => void): void {
  try {
    const snapshot = host.process.getBuiltinModule('v8').startupSnapshot;
    // Saving keeps secrets out of the blob; restoring covers what an exit handler drew after it.
    if (snapshot.isBuildingSnapshot()) {
      snapshot.addSerializeCallback(callback);
      snapshot.addDeserializeCallback(callback);
    }
  } catch {
    // Not Node.
  }
}
