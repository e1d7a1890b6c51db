// Options that several formats and commands share. They are factories, because each command needs
// its own instances.
import { type AlphabetName, alphabets, type Time } from '@ids/core';
import { InvalidArgumentError, Option } from 'commander';
import { TIME_FORMS, toAmount, toLength, toTime } from './values.js';

export interface AlphabetFlags {
  alphabet?: string;
  preset?: AlphabetName;
}

function toSymbols(text: string): string {
  if (/\p{Cc}/u.test(text))
    throw new InvalidArgumentError('An ID cannot contain a control character.');
  return text;
}

export function alphabetOptions(): Option[] {
  return [
    new Option('-a, --alphabet <symbols>', 'the symbols to use')
      .argParser(toSymbols)
      .conflicts('preset'),
    new Option('--preset <name>', 'use a named alphabet').choices(Object.keys(alphabets)),
  ];
}

/** Returns the alphabet from `--preset` or `--alphabet`, if either is given. */
export function alphabetOf({ alphabet, preset }: AlphabetFlags): string | undefined {
  return preset ? alphabets[preset] : alphabet;
}

export function sizeOption(description: string): Option {
  return new Option('-s, --size <n>', description).argParser(toLength);
}

export interface SizeFlags {
  size?: number;
  anyLength?: boolean;
}

/** The option of `validate` for a format whose IDs can have any length. */
export function anyLengthOptions(): Option[] {
  return [new Option('--any-length', 'accept IDs of any length').conflicts('size')];
}

/** Returns the length that a valid ID must have, or `undefined` under `--any-length`. */
export function requiredLength({ size, anyLength }: SizeFlags, usual: number): number | undefined {
  return anyLength ? undefined : (size ?? usual);
}

export function riskOptions(): Option[] {
  return [
    new Option('--total <n>', 'how many IDs there will be').argParser(toAmount),
    new Option('--risk <n>', 'the risk of a repeat to accept, as 1 in n').argParser(toAmount),
  ];
}

export interface TimeFlags {
  time?: Time;
}

export function timeOption(unit = 'milliseconds'): Option {
  const description = `use this time instead of now: ${TIME_FORMS}, or Unix ${unit}`;
  return new Option('--time <time>', description).argParser(toTime);
}

/** Returns a clock that is fixed at `--time`, if that flag is given. */
export function clockOf({ time }: TimeFlags): (() => number) | undefined {
  return time === undefined ? undefined : () => Number(time);
}

export function jsonOption(): Option {
  return new Option('--json', 'write JSON Lines');
}
