import { definePack, type FilePlan, validator } from '../../pack-api/index.js';
import { withClosedLinks } from '../shared/closed-links.js';
import { tellServed } from '../shared/served.js';
import { barrelFiles } from './barrels.js';
import { type Catalog, catalogOf } from './catalog.js';
import { checkAnnotations } from './checks/annotations.js';
import { type DtoContext, extrasOf, withoutRepeats } from './context.js';
import { withLoose, withoutIdle, withoutMisplaced } from './dialect.js';
import { OPTIONS, settleOptions } from './options.js';
import { readField } from './reader/read-field.js';
import { withRegulars } from './regulars.js';
import { enumsFile } from './root-files/enums.js';
import { helperFiles } from './root-files/helpers.js';
import { manifestFiles } from './root-files/manifest.js';
import { warnOfRounding } from './rounding.js';
import { DtoScope } from './scope.js';
import { servedBy } from './served.js';
import { classFile } from './view.js';
import { annotationRules } from './vocabulary.js';

export default definePack({
  name: 'dto',
  templates: new URL('../../../templates/dto/', import.meta.url),
  options: OPTIONS,
  plugins: [validator],
  annotations: annotationRules,
  readField: (field, _model, options) => readField(field, options),
  formatter: ({ prettier }) => (prettier ? 'prettier' : null),
  async plan(input) {
    const options = settleOptions(input);
    const written: DtoContext = {
      ...input,
      schema: withClosedLinks(input.schema),
      report: withoutRepeats(input.report),
      options,
      extras: extrasOf(options, input.project),
    };
    const schema = withoutIdle(withLoose(withRegulars(written), written), written);
    checkAnnotations({ ...written, schema });
    const context = { ...written, schema: withoutMisplaced(schema, written) };

    const catalog = catalogOf(context.schema, context);
    warnOfRounding(catalog);
    tellServed(input.project, () => servedBy(catalog));
    const { files, helpers } =
      options.extraGenerators.length > 0
        ? await (await import('./plugins/run.js')).runGenerators(catalog)
        : { files: ownFiles(catalog), helpers: helperFiles(catalog) };
    const paths = files.map(({ path }) => path);
    return [...files, ...helpers, ...barrelFiles(paths, context)];
  },
});

function ownFiles(catalog: Catalog): FilePlan[] {
  const classes = catalog.files.map(({ model, path, shapes }) =>
    classFile(model, shapes, new DtoScope(catalog, path)),
  );
  return [...classes, ...enumsFile(catalog), ...manifestFiles(catalog)];
}
