// The schemas and options that behaviour.test.ts generates, each into a folder of its name.
import { caseFiles } from '../support/cases.js';

const modelsOf = (name) =>
  caseFiles(`graphql/${name}`)['schema.prisma'].replace(/^datasource[^}]*\}/, '');
const annotated = caseFiles('graphql/annotated');
const EVERYTHING =
  'typegraphql_emitOnly = "inputs,outputs,models,enums,crudResolvers,relationResolvers"';
const NEST = 'packs = ["graphql"]';
const BOTH = `packs = ["graphql", "typegraphql"]\n${EVERYTHING}`;

export const TANKER = modelsOf('exact-numbers-round-trip');
const ANNOTATED = `${NEST}
  imports = "./mine.ts"
  configFile = "./config.ts"
  graphql_fields_Check_from = "class-validator"
  graphql_fields_Check_input = true
  graphql_fields_Mine_from = "./mine.ts"
  graphql_fields_Mine_model = "true"
  graphql_fields_Mine_defaultImport = true
  graphql_fields_Scalars_from = "graphql-scalars"
  graphql_fields_Scalars_input = true
  graphql_customImport_1_from = "./mine.ts"
  graphql_customImport_1_name = "LIMIT"
  graphql_decorate_1_type = "Create*Args"
  graphql_decorate_1_field = "data"
  graphql_decorate_1_from = "class-validator"
  graphql_decorate_1_name = "ValidateNested"
  graphql_decorate_1_arguments = "[]"
  graphql_decorate_2_type = "Create*Args"
  graphql_decorate_2_field = "{data,where}"
  graphql_decorate_2_from = "class-transformer"
  graphql_decorate_2_name = "Transformer.Type"
  graphql_decorate_2_namespaceImport = "Transformer"
  graphql_decorate_2_arguments = "['() => {propertyType.0}']"`;
const ANNOTATED_FILES = {
  'mine.ts': annotated['mine.ts'],
  'config.ts': `import { defineConfig } from 'prisma-emit';
export default defineConfig({
  graphql_customImports: [{ from: './mine.ts', name: 'shout' }],
  graphql_fieldDecoratorArguments: [
    { match: (info) => info.propertyName === 'take', decoratorArguments: { defaultValue: 5, description: 'Few.' } },
    { match: (info) => info.objectName === 'FindManyPetArgs' && info.propertyName === 'take', decoratorArguments: { defaultValue: 10, name: 'first' } },
    { match: (info) => info.objectName === 'PetOwner' && info.propertyName === 'name', decoratorArguments: { middleware: ['shout'], nullable: true } },
  ],
});`,
};

const ATTRIBUTES = `
/// One who keeps.
// Goes nowhere.
/// @@TypeGraphQL.type(name: "Keeper", plural: "keeperFolk")
model PetOwner {
  id     Int    @id
  /// Their name.
  /// @TypeGraphQL.field(name: "label") @Validator.Max(value: 9,
  ///   message: "Too many")
  name   String @unique
  rank   Int /// @TypeGraphQL.omit(input: ["create", "orderBy"])
  stamp  Int
  /// @TypeGraphQL.field(name: "animals")
  pets   pet_x[]
  logs   Log[]
}

model pet_x {
  a       Int
  b       BigInt
  /// @TypeGraphQL.omit(output: false)
  stamp   Int
  price   Decimal
  notes   Json
  photo   Bytes
  ownerId Int
  owner   PetOwner @relation(fields: [ownerId], references: [id])

  @@id([a, b], name: "key")
}

// enhance.ts exports a type of this name.
enum ModelConfig {
  A
}

model Sheep {
  id Int @id
}

/// @@TypeGraphQL.omit(output: true)
model Log {
  id      Int      @id
  ownerId Int
  owner   PetOwner @relation(fields: [ownerId], references: [id])
}`;

/** A password can only be written, and a token not even that. `Index.ts` and the barrel `index.ts` are one file on macOS. */
const SECRETS = `model Index {
  id       Int      @id
  name     String
  /// @TypeGraphQL.omit(output: true, input: ["where", "orderBy"])
  password String   @unique
  /// @TypeGraphQL.omit(input: ["where"])
  motto    String
  /// @TypeGraphQL.omit(output: true, input: true)
  token    Decimal  @default(0)
  /// @HideField({ output: true, input: true })
  tokens   Index[]  @relation("tokens")
  /// @HideField({ output: true, input: true })
  tokenOf  Index[]  @relation("tokens")

  @@unique([name, token])
}`;

const BY_CLASS = {
  annotated: { models: annotated['models.prisma'], options: ANNOTATED, files: ANNOTATED_FILES },
  single: {
    models: annotated['models.prisma'],
    options: `${ANNOTATED}\ngraphql_emitSingle = true`,
    files: ANNOTATED_FILES,
  },
  cyclic: { models: modelsOf('cyclic-models-load'), options: NEST },
  hidden: { models: modelsOf('hidden-field-leaves-no-trace'), options: BOTH },
  secrets: { models: SECRETS, options: `${BOTH}\npreviewFeatures = ["fullTextSearchPostgres"]` },
  exact: { models: TANKER, options: NEST },
  strings: {
    models: TANKER,
    options: `preset = "prisma-nestjs-graphql"
      output = "generated/graphql"
      reExport = "All"
      graphqlScalars_BigInt_name = "GraphQLBigInt"
      graphqlScalars_BigInt_specifier = "graphql-scalars"`,
  },
  awkward: {
    models: caseFiles('awkward')['models.prisma'],
    options: `${BOTH}\ngraphql_emitSingle = true\ninclude = ["Object", "Date", "Record", "Array", "Error", "Uint8Array", "*ser*rofile"]`,
  },
  empty: { models: '', options: BOTH },
  excluded: { models: modelsOf('cyclic-models-load'), options: `${BOTH}\nexclude = ["Violin"]` },
  models: { models: modelsOf('pets'), options: `${NEST}\ngraphql_emitBlocks = ["models"]` },
  attributes: {
    models: ATTRIBUTES,
    options: `preset = "typegraphql-prisma"
      output = "generated/typegraphql"
      omitOutputFieldsByDefault = "stamp"
      contextPrismaKey = "db"`,
  },
};

/** These are generated in the layout by model too, under their name with `ByModel` added. */
export const IN_BOTH_LAYOUTS = ['secrets', 'awkward', 'empty', 'excluded', 'attributes'];

function byModel({ models, options }) {
  const layouts = options.includes('preset')
    ? 'layout = "model"'
    : 'graphql_layout = "model"\ntypegraphql_layout = "model"';
  return { models, options: `${options.replace('graphql_emitSingle = true', '')}\n${layouts}` };
}

export const SETUPS = {
  ...BY_CLASS,
  ...Object.fromEntries(IN_BOTH_LAYOUTS.map((name) => [`${name}ByModel`, byModel(BY_CLASS[name])])),
};
