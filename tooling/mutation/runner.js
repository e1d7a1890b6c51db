// A test runner for Stryker. Its vitest runner starts a worker for each file and mutant, which takes
// hours here. This one stays in one process, and tries a mutant's fastest tests first.
import { readFileSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { declareClassPlugin, PluginKind } from '@stryker-mutator/api/plugin';
import { TestStatus } from '@stryker-mutator/api/test-runner';
import { currentGroup, LEFT_OUT } from './groups.js';
import { loadSuite, TIMED_OUT } from './suite.js';

/** What the first run measured, for the other workers. It is written in Stryker's sandbox. */
const MEASURES = 'measures.json';
const now = performance.now.bind(performance);
globalThis.__stryker__ ??= {};
const stryker = globalThis.__stryker__;

class InProcessRunner {
  #suites = new Map();
  #measures;

  capabilities() {
    return { reloadEnvironment: true };
  }

  async #testsOf(file) {
    if (!this.#suites.has(file)) this.#suites.set(file, await loadSuite(resolve(file)));
    return this.#suites.get(file)();
  }

  async dryRun() {
    const tests = [];
    for (const file of currentGroup().tests) {
      for (const [index, { name }] of (await this.#testsOf(file)).entries()) {
        if (LEFT_OUT.test(name)) continue;
        const id = `${file} ${index}`;
        const test = { id, name: `${name} (${index})`, fileName: resolve(file), file, index };
        const start = now();
        stryker.currentTestId = id;
        try {
          await (await this.#testsOf(file))[index].run();
          test.status = TestStatus.Success;
        } catch (error) {
          Object.assign(test, { status: TestStatus.Failed, failureMessage: `${error}` });
        }
        stryker.currentTestId = undefined;
        tests.push({ ...test, timeSpentMs: now() - start });
      }
    }
    // Each test evaluates the modules itself, so no mutant is static.
    const { perTest } = stryker.mutantCoverage;
    const fastestFirst = tests.toSorted((a, b) => a.timeSpentMs - b.timeSpentMs);
    writeFileSync(MEASURES, JSON.stringify({ tests: fastestFirst, hits: perTest }));
    return { status: 'complete', tests, mutantCoverage: { static: {}, perTest } };
  }

  /**
   * Runs one test, with a mutant or with none. Gives Stryker's result if the test fails.
   *
   * @param {{ id: string, file: string, index: number, timeSpentMs: number }} test
   * @param {string | undefined} mutantId
   * @param {number} hits - How often the test reached the mutant's code in the first run.
   */
  async #failureOf({ id, file, index, timeSpentMs }, mutantId, hits) {
    // Stryker's code throws past this limit, which ends a loop that a mutant has made endless.
    Object.assign(stryker, { activeMutant: mutantId, hitCount: 0, hitLimit: 100 * hits + 100_000 });
    try {
      await (await this.#testsOf(file))[index].run(Math.ceil(1500 + 5 * timeSpentMs));
      return undefined;
    } catch (error) {
      if (stryker.hitCount > stryker.hitLimit)
        return { status: 'timeout', reason: `loops in ${id}` };
      if (error?.code === TIMED_OUT) return { status: 'timeout', reason: `hangs in ${id}` };
      return { status: 'killed', killedBy: [id], failureMessage: `${error}` };
    }
  }

  async mutantRun({ activeMutant }) {
    this.#measures ??= JSON.parse(readFileSync(MEASURES, 'utf8'));
    const { tests, hits } = this.#measures;
    let nrOfTests = 0;
    for (const test of tests) {
      const count = hits[test.id]?.[activeMutant.id];
      if (!count) continue;
      nrOfTests++;
      const failure = await this.#failureOf(test, activeMutant.id, count);
      // An earlier mutant may have left this process broken, so the test must pass with no mutant.
      if (failure && !(await this.#failureOf(test, undefined, count)))
        return { ...failure, nrOfTests };
    }
    return { status: 'survived', nrOfTests };
  }
}

export const strykerPlugins = [
  declareClassPlugin(PluginKind.TestRunner, 'in-process', InProcessRunner),
];
