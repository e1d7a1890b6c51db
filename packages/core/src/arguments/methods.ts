type Methods = Record<string, (...args: unknown[]) => unknown>;

/**
 * Makes these methods of an instance work without `this`. Each call looks the method up on the
 * prototype, so a subclass's override or a test's spy still runs.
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
