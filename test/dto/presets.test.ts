// Each preset beside the tool that it replaces, as the TypeScript compiler sees both. `npm ci` in test/peers/dto installs the tools.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { caseFiles } from '../support/cases.js';
import { ROOT } from '../support/places.js';
import { Project, schemaOf } from '../support/project.js';
import { NO_TOOLS, TOOLS } from './side-by-side.js';
import { PRESETS } from './support.js';

const FILES = caseFiles('dto');

const COMPOUND_KEY = (file) => [
  '- ConnectPetDto.id',
  '+ ConnectPetDto.id?',
  '+ ConnectPetDto.aisle_bay?',
  `+ ${file} PetAisleBayUniqueInputDto`,
  '+ PetAisleBayUniqueInputDto.aisle',
  '+ PetAisleBayUniqueInputDto.bay',
];

const COMPOUND_ID = (file) => [
  '+ ConnectSeatDto.row_deck',
  `+ ${file} SeatRowDeckUniqueInputDto`,
  '+ SeatRowDeckUniqueInputDto.row',
  '+ SeatRowDeckUniqueInputDto.deck',
];

/** `unknown` matches the annotations that a tool lacks. The differences are those that docs/dto-presets.md lists. */
const COMPARISONS = [
  {
    tool: 'B',
    options: 'classValidation = "true"\nreExport = "true"\nfileNamingStyle = "kebab"',
    unknown: /@DtoHidden/g,
    differences: [],
  },
  {
    tool: 'V',
    options: '',
    unknown:
      /@Dto(?:(?:Connect|Create|Update)?Hidden|(?:Create|Update)Required|Relation(?:IncludeId|Can(?:Update|Disconnect)OnUpdate))/g,
    differences: [...COMPOUND_KEY('connect-pet.dto.ts'), ...COMPOUND_ID('connect-seat.dto.ts')],
  },
  {
    tool: 'T',
    options:
      'reExport = "true"\nclassValidator = "true"\nswaggerDocs = "true"\nfileNamingStrategy = "snake"',
    unknown: /@DtoRelation\w+/g,
    differences: [
      ...['- CreateOwnerDto.readOnly', '- UpdateOwnerDto.readOnly?'],
      ...['- CreateOwnerDto.reqCreate?', '+ CreateOwnerDto.reqCreate'],
      ...['Create', 'Update'].flatMap((verb) =>
        ['OwnerDto.pets?', 'PetDto.owner?', 'TagDto.pets?'].map((rest) => `- ${verb}${rest}`),
      ),
      ...['- CreatePetDto.tag', '- UpdatePetDto.tag?'],
      ...['- Pet.tag', '+ Pet.tag?'],
    ],
  },
  {
    tool: 'N',
    options: 'outputToNestJsResourceStructure = "true"',
    models: 'annotated-short.prisma',
    unknown: /@Dto\w+/g,
    differences: [
      ...COMPOUND_KEY('pet/dto/connect-pet.dto.ts'),
      ...COMPOUND_ID('seat/dto/connect-seat.dto.ts'),
      ...['- ConnectSeatDto.row', '- ConnectSeatDto.deck'],
      ...[
        '- ConnectOwnerDto.id',
        '- ConnectOwnerDto.email',
        '+ ConnectOwnerDto.id?',
        '+ ConnectOwnerDto.email?',
      ],
      ...['- CreatePetDto.ownerId?', '+ index.ts', '+ __extension.entity.ts'],
    ],
  },
];

/** Each file, each exported class, and each property with its `?`. */
function surfaceOf(project, folder) {
  const ts = createRequire(join(ROOT, 'test/frameworks/package.json'))('typescript');
  const names = project.list(folder).filter((name) => name.endsWith('.ts'));
  const program = ts.createProgram(
    names.map((name) => project.path(`${folder}/${name}`)),
    { noLib: true, noResolve: true, types: [] },
  );
  const checker = program.getTypeChecker();
  return names.flatMap((name) => {
    const module = checker.getSymbolAtLocation(
      program.getSourceFile(project.path(`${folder}/${name}`)),
    );
    const exported = name.endsWith('index.ts') || !module ? [] : checker.getExportsOfModule(module);
    const classes = exported.filter(({ flags }) => flags & ts.SymbolFlags.Class);
    return [
      name,
      ...classes.flatMap((symbol) => [
        `${name} ${symbol.name}`,
        ...checker
          .getDeclaredTypeOfSymbol(symbol)
          .getProperties()
          .map(
            ({ name: key, flags }) =>
              `${symbol.name}.${key}${flags & ts.SymbolFlags.Optional ? '?' : ''}`,
          ),
      ]),
    ];
  });
}

test.for(COMPARISONS)(
  '$tool',
  async ({ tool, options, unknown, differences, models = 'annotated.prisma' }, { skip }) => {
    const folder = join(TOOLS, PRESETS[tool]);
    skip(!existsSync(folder), NO_TOOLS);
    const [bin] = Object.values(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).bin);
    const theirs = `generator theirs {\nprovider = "node ${join(folder, bin)}"\noutput = "./theirs"\n${options}\n}\n`;
    const ours = `preset = "${PRESETS[tool]}"\noutput = "./ours"\n${options}`;
    const project = new Project(
      {
        'schema.prisma': theirs + schemaOf('postgresql', FILES[models].replace(unknown, ''), ours),
      },
      { home: 'test/peers/dto' },
    );
    const { diagnostics } = await project.emit();
    expect(diagnostics.filter(({ code }) => !/^dto-(?:idle|loose)-/.test(code))).toEqual([]);
    const generation = await project.prismaGenerate('--generator', 'theirs');
    expect(generation.status, generation.output).toBe(0);

    const [before, after] = [surfaceOf(project, 'theirs'), surfaceOf(project, 'ours')];
    const found = [
      ...before.filter((line) => !after.includes(line)).map((line) => `- ${line}`),
      ...after.filter((line) => !before.includes(line)).map((line) => `+ ${line}`),
    ];
    expect(before.length).toBeGreaterThan(100);
    expect(found.sort()).toEqual(differences.toSorted());
  },
);
