/** The commands, with their arguments and flags, as Commander holds them. */
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Command, type Option } from 'commander';
import { load } from './checkout.ts';
import type { Facts } from './facts.ts';

function formsOf({ short, long, required, optional, argChoices }: Option) {
  const values = required || optional ? (argChoices ?? ['*']).map((choice) => `=${choice}`) : [''];
  return [...values.map((value) => `${long}${value}`), ...(short ? [`${short}:${long}`] : [])];
}

export async function flagFacts(checkout: string): Promise<Facts> {
  const program = new Command('radioscope');
  for (const name of readdirSync(join(checkout, 'src/cli/commands'))) {
    const module = await load<Record<string, (program: Command) => void>>(checkout, `src/cli/commands/${name}`);
    for (const [key, add] of Object.entries(module)) if (key.startsWith('add')) add(program);
  }
  const facts: Facts = {};
  for (const command of [program, ...program.commands]) {
    const { options, registeredArguments: operands } = command;
    const demands = [
      `${operands.filter(({ required }) => required).length}-arguments`,
      ...options.filter(({ mandatory }) => mandatory).map(({ long }) => long),
    ];
    facts[`${command.name()} takes`] = [
      ...options.flatMap(formsOf),
      ...(operands.some(({ variadic }) => variadic) ? ['many-arguments'] : []),
    ];
    // As one word, so that a further demand is a loss too.
    facts[`${command.name()} demands`] = [demands.sort().join(',')];
  }
  return facts;
}
