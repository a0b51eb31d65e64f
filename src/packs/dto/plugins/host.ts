/** Implements the methods of `BaseGenerator` inside the pack. */
import { posix, relative, resolve, sep } from 'node:path';
import type { Model as OwnModel } from '../../../pack-api/index.js';
import { isClosedIn } from '../../shared/closed-links.js';
import { type Catalog, catalogOf } from '../catalog.js';
import type { Extras } from '../context.js';
import { withoutIdle, withoutMisplaced } from '../dialect.js';
import { fileStem, pascalName } from '../naming.js';
import { DtoScope } from '../scope.js';
import { type Affixes, affixesOf, type Kind, type Shape } from '../shapes/shape.js';
import { subjectOf, targetOf } from '../subjects.js';
import { classFile } from '../view.js';
import { ownModel, readAgain } from './models.js';
import type { File, GeneratorConfig, Host, ImportType, Model, TemplateInput } from './types.js';

export class PackHost implements Host {
  readonly config: GeneratorConfig;
  readonly affixes: Record<Kind, Affixes>;
  /** The classes as they are after `settle`. */
  catalog: Catalog;
  /** The helpers that the files use. They are recorded here because a plugin gets plain text, which has no references. */
  readonly printed = new Set<string>();

  constructor(
    private readonly original: Catalog,
    readonly models: Model[],
  ) {
    const { options, project, extras } = original.context;
    this.catalog = original;
    this.affixes = affixesOf(original.context);
    this.config = {
      ...options,
      output: resolve(project.outputFolder, options.folder),
      classValidator: options.classValidation,
      fileNamingStrategy: options.fileNamingStyle,
      outputStructure: options.layout === 'flat' ? 'flat' : 'nestjs',
      extraValidators: importTypes(extras.extraValidators),
      extraDecorators: importTypes(extras.extraDecorators),
      extraImports: importTypes(extras.extraImports),
    };
  }

  /** Applies the plugins' changes to the models, and the names that the plugins give the built-in files. */
  settle(affixes: Partial<Record<Kind, Affixes>>): void {
    Object.assign(this.affixes, affixes);
    this.catalog = this.#catalogOf(this.models, this.affixes);
  }

  stemOf(name: string): string {
    return fileStem(name, this.config);
  }

  pathOf(model: string, affixes: Affixes): string {
    return this.absolute(this.catalog.paths.of(model, affixes));
  }

  importPath(importer: string, target: string): string {
    return this.catalog.context.project.importPath(importer, target);
  }

  builtIn(kind: Kind, models: Model[], affixes: Affixes): File[] {
    const catalog = this.#catalogOf(models, { ...this.affixes, [kind]: affixes });
    return this.filesOf([kind], catalog);
  }

  filesOf(kinds: readonly Kind[], catalog = this.catalog): File[] {
    return catalog.files
      .filter(({ kind }) => kinds.includes(kind))
      .map(({ model, path, shapes }) => ({
        path: this.absolute(path),
        content: this.#render(model, shapes, new DtoScope(catalog, path)),
      }));
  }

  template(
    { model, classValidator, swaggerDocs, outputPath }: TemplateInput,
    affixes: Affixes,
  ): string {
    const { catalog } = this;
    const { options } = catalog.context;
    const classValidation = options.isDecorated && (classValidator ?? options.classValidation);
    const kind = classValidation ? 'create' : 'entity';
    const own = readAgain(ownModel(model, this.original), catalog.context);
    const subject = subjectOf(own, catalog.subjects, catalog.context);
    const properties = subject.members.flatMap((member) => {
      const { field, key } = member;
      const name = targetOf(field);
      const isRelation = field.type.kind === 'relation';
      const target =
        name === null
          ? null
          : catalog.main(name, isRelation ? 'entity' : classValidation ? 'create' : 'plain');
      if ((name !== null && !target) || isClosedIn(field, kind === 'create' ? 'creates' : 'reads'))
        return [];
      const isOptional = isRelation || (!field.isRequired && kind === 'create');
      return {
        key,
        member,
        target,
        isList: field.isList,
        isOptional,
        isNullable: !field.isRequired,
      };
    });
    const name = affixes.classPrefix + pascalName(model.name, options) + affixes.classSuffix;
    const shape: Shape = {
      subject,
      kind,
      rank: 'main',
      name,
      at: subject.model.at,
      isExported: true,
      body: { properties },
    };
    const path = this.relative(outputPath ?? this.pathOf(model.name, affixes));
    const scope = new DtoScope(catalog, path, {
      classValidation,
      columnChecks: options.columnChecks && kind === 'create',
      swaggerDocs: options.isDecorated && (swaggerDocs ?? options.swaggerDocs),
    });
    return this.#render(subject.model, [shape], scope);
  }

  absolute(path: string): string {
    return resolve(this.original.context.project.outputFolder, path);
  }

  /** Makes a plugin's path relative to the block's output folder. */
  relative(path: string): string {
    const { outputFolder } = this.original.context.project;
    return relative(outputFolder, resolve(this.config.output, path)).split(sep).join(posix.sep);
  }

  #render(model: OwnModel, shapes: readonly Shape[], scope: DtoScope): string {
    const plan = classFile(model, shapes, scope);
    const references = {
      ...plan.helpers.references,
      ...scope.catalog.helpers,
      ...scope.catalog.checks,
    };
    const view = (used: readonly string[]): object | null => {
      for (const name of used) this.printed.add(name);
      return plan.helpers.view(used);
    };
    return scope.context.project.render({ ...plan, helpers: { references, view } });
  }

  #catalogOf(models: readonly Model[], affixes: Record<Kind, Affixes>): Catalog {
    const { context } = this.original;
    const schema = {
      ...context.schema,
      models: models.map((model) => ownModel(model, this.original)),
    };
    const counting = withoutMisplaced(withoutIdle(schema, context), context);
    const read = counting.models.map((model) => readAgain(model, context));
    return catalogOf({ ...counting, models: read }, context, affixes);
  }
}

function importTypes(imports: Extras[keyof Extras]): ImportType[] {
  const types: ImportType[] = [];
  for (const { name, exported, from } of imports.values()) {
    const named = exported === name ? name : `${exported} as ${name}`;
    const group = types.find((type) => type.from === from)?.destruct;
    if (exported === '*' || exported === 'default')
      types.push({ from, alias: exported === '*' ? named : name });
    else if (group) group.push(named);
    else types.push({ from, destruct: [named] });
  }
  return types;
}
