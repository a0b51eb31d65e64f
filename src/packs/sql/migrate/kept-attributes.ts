/** What the user wrote in a column's definition that no field says. A statement that defines the column again must repeat it. */
import type { Provider } from '../../../pack-api/index.js';
import { type ColumnState, typeNamed } from '../../shared/migrations.js';
import type { Step } from '../steps.js';

const TEXT_TYPES = /CHAR|TEXT|^ENUM$|^SET$/;

/** A collation is kept only on text, and `ON UPDATE` only on a timestamp. */
export function keeping(step: Step, column: ColumnState | undefined, provider: Provider): Step {
  if (!column || !('type' in step) || 'sequence' in step) return step;
  const { name, args } = typeNamed(step.type, provider);
  const { characterSet, collation, comment, isTouchedOnUpdate } = column;
  const ofText = TEXT_TYPES.test(name)
    ? [characterSet && `CHARACTER SET ${characterSet}`, collation && `COLLATE ${collation}`]
    : [];
  const precision = args[0] && args[0] !== '0' ? `(${args[0]})` : '';
  const isTouched =
    isTouchedOnUpdate && step.kind === 'modify-column' && /^(?:DATETIME|TIMESTAMP)$/.test(name);
  const attributes = [
    isTouched ? ` ON UPDATE CURRENT_TIMESTAMP${precision}` : '',
    comment ? ` COMMENT ${comment}` : '',
  ].join('');
  const type = [step.type, ...ofText].filter(Boolean).join(' ');
  return step.kind === 'set-type' ? { ...step, type } : { ...step, type, attributes };
}
