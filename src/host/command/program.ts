import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import type { AdoptOptions } from './adopt.js';
import type { EjectOptions } from './eject.js';
import type { InitOptions } from './init.js';
import type { InspectOptions } from './inspect.js';
import type { SchemaOptions } from './open-schema.js';
import type { SqlOptions } from './sql.js';
import type { Terminal } from './terminal.js';

const WRONG_USAGE = 2;

/** Runs `prisma-emit` with these arguments, and returns its exit code. Each command is loaded only when it is asked for. */
export async function runCommand(args: readonly string[], terminal: Terminal): Promise<number> {
  let status = 0;
  const { version, description } = createRequire(import.meta.url)('../../../package.json');
  const program = new Command('prisma-emit')
    .description(description)
    .version(version, '-v, --version')
    .showHelpAfterError('Run `prisma-emit --help` for the commands and their options.')
    .configureOutput({
      writeOut: terminal.out.write,
      writeErr: terminal.err.write,
      outputError: (text, write) =>
        write(
          text.includes('too many arguments')
            ? `${text}To name the schema, use \`--schema\`.\n`
            : text,
        ),
    })
    .exitOverride();
  const command = (name: string, purpose: string): Command =>
    program
      .command(name)
      .description(purpose)
      .option('--schema <path>', 'the schema file or folder (default: found as Prisma finds it)')
      .option('--config <path>', "Prisma's config file (default: prisma.config.ts)");

  command('init', 'add a generator block to the schema, and generate')
    .option(
      '--packs <names>',
      'comma-separated packs to turn on (default: based on your libraries)',
    )
    .option('--output <folder>', 'the output folder, relative to the working directory')
    .action(async (options: InitOptions) => {
      status = await (await import('./init.js')).init(options, terminal);
    });
  command('adopt', 'move the blocks of other generators to prisma-emit, if a preset exists')
    .option('--dry-run', 'change nothing; show the diff')
    .action(async (options: AdoptOptions) => {
      status = await (await import('./adopt.js')).adopt(options, terminal);
    });
  command('generate', 'write the files of every prisma-emit block')
    .option('--watch', 'generate again whenever the schema, a template or a config file changes')
    .action(async (options: SchemaOptions & { watch?: boolean }) => {
      status = options.watch
        ? await (await import('./watch.js')).watch(options, terminal)
        : await (await import('./generate.js')).generate(options, terminal);
    });
  command('check', 'write nothing; exit 1, with a diff, if generated files are out of date').action(
    async (options: SchemaOptions) => {
      status = await (await import('./check.js')).check(options, terminal);
    },
  );
  command('sql', 'write what the directives add to the database as a migration')
    .option('--into <migration>', 'edit this migration, which must not be applied yet')
    .option('--check', 'write nothing; exit 1 if the migrations do not match the directives')
    .action(async (options: SqlOptions) => {
      status = await (await import('./sql.js')).sql(options, terminal);
    });
  command('inspect', 'print as JSON what templates see')
    .argument('[Model[.field]]', 'a model or an enum, or one of its fields or values')
    .option('--block <name>', 'the generator block whose options apply (default: the first)')
    .option(
      '--slot <option>',
      'print the variables of a numbered slot, such as template1_fieldsMap',
    )
    .option('--template <name>', 'print the views that a template gets, such as zod/field')
    .action(async (target: string | undefined, options: InspectOptions) => {
      status = await (await import('./inspect.js')).inspect(target, options, terminal);
    });

  command('eject', 'copy templates into the `templates` folder, to edit them there')
    .argument('<pack[/template]>', 'a pack, or one of its templates')
    .option('--diff', 'copy nothing; show how your copies differ from the originals')
    .action(async (target: string, options: EjectOptions) => {
      status = await (await import('./eject.js')).eject(target, options, terminal);
    });
  program
    .command('new')
    .description('start a pack of your own, with a test, ready to publish')
    .argument('<folder>', 'a new folder; its name becomes the package name')
    .action(async (folder: string) => {
      status = (await import('./new-pack.js')).newPack(folder, terminal);
    });

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (thrown) {
    if (thrown instanceof CommanderError) return thrown.exitCode === 0 ? 0 : WRONG_USAGE;
    throw thrown;
  }
}
