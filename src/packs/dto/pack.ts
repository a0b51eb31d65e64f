import { definePack, type FilePlan, validator } from '../../pack-api/index.js';
import { barrelFiles } from './barrels.js';
import { catalogOf } from './catalog.js';
import { checkAnnotations } from './checks/annotations.js';
import { warnOfRounding } from './checks/rounding.js';
import { type Context, extrasOf, withoutRepeats } from './context.js';
import { withLoose, withoutIdle, withoutMisplaced } from './dialect.js';
import { OPTIONS, settleOptions } from './options.js';
import { withRegulars } from './regulars.js';
import { enumsFile } from './root-files/enums.js';
import { helpersFile } from './root-files/helpers.js';
import { manifestFiles } from './root-files/manifest.js';
import type { Helper } from './scope.js';
import { classFile } from './view.js';
import { annotationRules } from './vocabulary.js';

export default definePack({
  name: 'dto',
  templates: new URL('../../../templates/dto/', import.meta.url),
  options: OPTIONS,
  plugins: [validator],
  annotations: annotationRules,
  formatter: ({ prettier }) => (prettier ? 'prettier' : null),
  async plan(input) {
    const options = settleOptions(input);
    const written: Context = {
      ...input,
      report: withoutRepeats(input.report),
      options,
      extras: extrasOf(options, input.project),
    };
    const schema = withoutIdle(withLoose(withRegulars(written), written), written);
    checkAnnotations({ ...written, schema });
    const context = { ...written, schema: withoutMisplaced(schema, written) };

    const helpers = new Set<Helper>();
    let catalog = catalogOf(context.schema, context);
    let files: FilePlan[];
    warnOfRounding(catalog);
    if (options.extraGenerators.length > 0) {
      const { runGenerators } = await import('./plugins/run.js');
      ({ catalog, files } = await runGenerators(catalog, helpers));
    } else {
      const classes = catalog.files.map((file) => classFile(file, catalog, helpers));
      files = [...classes, ...enumsFile(catalog), ...manifestFiles(catalog)];
    }
    const barrels = barrelFiles(
      files.map(({ path }) => path),
      context,
    );
    return [...files, ...helpersFile(catalog, helpers), ...barrels];
  },
});
