type Methods = Record<string, (...args: unknown[]) => unknown>;

/**
 * Lets these methods of an instance work without `this`. Each is looked up at the call, so a
 * subclass's, or a test's spy on the prototype, is still the one that runs.
 */
export function detachMethods<Instance extends object>(
  instance: Instance,
  names: readonly (keyof Instance & string)[],
): void {
  const prototype: Methods = Object.getPrototypeOf(instance);
  for (const name of names) {
    (instance as Methods)[name] = (...args) => prototype[name].apply(instance, args);
  }
}
